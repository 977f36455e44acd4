section: "5.4.3"
figures:
  - title: U-signalets lanterner og visninger
    after: 5.4.3-10
    remark: Dokumentet angiver ikke lanternernes fulde rækkefølge, så den er antaget. Lysene i "stop", "kør" og SORF ("stop og ryk frem") beskrives kun for signaler med færre lanterner, og vi antager, at de er de samme her. "Betinget stop" og dets lanterner er ikke tegnet.
    signal:
      lanterns:
        upper: {colour: green, optional: true, rule: 5.4.3-5, label: "Øverste grønne: hvor signalet forsignalerer det næste, dog ikke på S-baner med grønt blink"}
        red: {colour: red, rule: 5.4.3-4, label: "Rød: altid"}
        lower: {colour: green, rule: 5.4.3-4, label: "Grøn: altid"}
      aspects:
        - {lit: red, rule: 16.3-4, label: '"stop" (normalstilling)'}
        - {flashing: red, rule: 16.3-4, label: "SORF, hvor linjeblokken tillader det"}
        - {lit: lower, rule: 16.3-4, label: '"kør"'}
        - {lit: [upper, lower], rule: 5.3.2-b4, label: '"kør igennem"'}
        - {flashing: lower, rule: 5.4.3-5, label: '"kør igennem" på S-baner'}
