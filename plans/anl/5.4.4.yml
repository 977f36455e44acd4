section: "5.4.4"
figures:
  - title: VU-signalets lanterner
    after: 5.4.4-5
    remark: Teksten giver kun lanternernes antal og farver, så de er tegnet løse og i vilkårlig rækkefølge. Signalet viser normalt "forbikørsel forbudt" (regel 5.4.4-5) og skal kunne vise "kør" (regel 5.4.4-6), men lysene i de to visninger er ikke beskrevet.
    signal:
      loose: true
      lanterns:
        first: {colour: white, rule: 5.4.4-4, label: Hvid}
        second: {colour: white, rule: 5.4.4-4, label: Hvid}
        amber: {colour: yellow, rule: 5.4.4-4, label: Gul}
        red: {colour: red, rule: 5.4.4-4, label: Rød}
        green: {colour: green, rule: 5.4.4-4, label: Grøn}
