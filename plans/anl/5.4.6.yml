section: "5.4.6"
figures:
  - title: SI-signalets lanterner og visninger
    after: 5.4.6-18
    remark: Dokumentet angiver ikke lanternernes fulde rækkefølge, så den er antaget. SORF er "stop og ryk frem". De tre visninger til kørsel er antaget at være I-signalets. Forgreningsangivelse og det DV-signal, der hører til (regel 5.4.6-19), er ikke tegnet.
    signal:
      lanterns:
        amber: {colour: yellow, rule: 5.4.6-5, label: "Brandgul: altid"}
        upper: {colour: green, optional: true, rule: 5.4.6-14, label: "Øverste grønne: hvor en gennemkørselstogvej går forbi signalet"}
        red: {colour: red, rule: 5.4.6-5, label: "Rød: altid"}
        lower: {colour: green, rule: 5.4.6-5, label: "Nederste grønne: altid"}
      indicator: {rule: 5.4.6-9, label: Hastighedsviser eller hastighedstavle}
      aspects:
        - {lit: [amber, red], rule: 5.4.6-17, label: '"stop" (normalstilling)'}
        - {lit: amber, flashing: red, rule: 5.4.6-18, label: SORF}
        - {lit: [amber, red], indicator: cross, rule: 5.4.6-18, label: SORF med viser}
        - {lit: [amber, lower], label: '"kør med begrænset hastighed"'}
        - {lit: lower, label: '"kør"'}
        - {lit: [upper, lower], label: '"kør igennem"'}
