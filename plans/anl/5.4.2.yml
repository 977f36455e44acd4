section: "5.4.2"
figures:
  - title: I-signalets lanterner og visninger
    after: 5.4.2-22
    remark: Dokumentet angiver ikke lanternernes fulde rækkefølge, så den er antaget. SORF er "stop og ryk frem". Teksten beskriver ikke lysene i "betinget stop" og forgreningsangivelse eller viserens symboler for hastighed, så de er ikke tegnet.
    signal:
      lanterns:
        amber: {colour: yellow, rule: 5.4.2-3, label: "Brandgul: altid"}
        upper: {colour: green, optional: true, rule: 5.4.2-14, label: "Øverste grønne: hvor der er gennemkørselstogvej"}
        red: {colour: red, rule: 5.4.2-3, label: "Rød: altid"}
        lower: {colour: green, rule: 5.4.2-4, label: Nederste grønne}
      indicator: {rule: 5.4.2-7, label: Hastighedsviser eller hastighedstavle}
      aspects:
        - {lit: [amber, red], rule: 5.4.2-22, label: '"stop" (normalstilling)'}
        - {lit: amber, flashing: red, rule: 5.4.2-19, label: SORF}
        - {lit: [amber, red], indicator: cross, rule: 5.4.2-20, label: SORF med viser}
        - {lit: [amber, lower], rule: 5.4.2-13, label: '"kør med begrænset hastighed"'}
        - {lit: lower, rule: 5.3.2-b4, label: '"kør"'}
        - {lit: [upper, lower], rule: 5.3.2-b4, label: '"kør igennem"'}
