section: "5.4.5"
figures:
  - title: PU-signalets lanterner og visninger
    after: 5.4.5-18
    remark: Teksten giver kun pladsen for den grønne og den øverste højre lanterne. Antallet af hvide lanterner, de øvrige pladser og lysene i visningerne er antaget og står ikke i dokumentet. "Kør igennem", SORF og "signalet annulleret" er ikke tegnet.
    signal:
      columns: 2
      lanterns:
        upper_left: {colour: white, rule: 5.4.5-17, label: Hvid}
        upper_right: {colour: white, optional: true, rule: 5.4.5-18, label: 'Øverste højre: til "forsigtig forbikørsel tilladt"'}
        left_white: {colour: white, rule: 5.4.5-17, label: Hvid}
        right_white: {colour: white, rule: 5.4.5-17, label: Hvid}
        green: {colour: green, optional: true, rule: 5.4.5-4, label: "Grøn, nederst til venstre: når signalet kan indgå i en udkørselstogvej"}
        red: {colour: red, optional: true, rule: 5.4.5-14, label: "Rød: kræves, når et projekt ændrer signalets anvendelse eller funktionalitet"}
      aspects:
        - {lit: [left_white, right_white], label: '"forbikørsel forbudt" (normalstilling)'}
        - {lit: [upper_left, left_white], label: '"forbikørsel tilladt"'}
        - {lit: [left_white, upper_right], label: '"forsigtig forbikørsel tilladt"'}
        - {lit: red, label: '"stop"'}
        - {lit: green, rule: 5.4.5-6, label: '"kør"'}
