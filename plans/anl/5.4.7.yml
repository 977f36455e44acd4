section: "5.4.7"
figures:
  - title: SU-signalets lanterner og visninger
    after: 5.4.7-7
    remark: Dokumentet angiver ikke lanternernes fulde rækkefølge, så den er antaget. Visningerne er antaget at være U-signalets. Visere, tavler og det DV-signal, der hører til (regel 5.4.7-21), er ikke tegnet.
    signal:
      lanterns:
        upper: {colour: green, optional: true, rule: 5.4.7-7, label: 'Øverste grønne: hvor signalet skal kunne vise "kør igennem"'}
        red: {colour: red, rule: 5.4.7-6, label: "Rød: altid"}
        lower: {colour: green, rule: 5.4.7-6, label: "Grøn: altid"}
      aspects:
        - {lit: red, label: '"stop" (normalstilling)'}
        - {lit: lower, label: '"kør"'}
        - {lit: [upper, lower], label: '"kør igennem"'}
