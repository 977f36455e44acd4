section: "5.4.1"
figures:
  - title: F-signalets plads mellem to hovedsignaler
    after: 5.4.1-4
    calculator: f-signal-position
    when: result
    notes:
      1: "Kun når synligheden kræver det: op til {{ 5.4.1-5:increase }} uden tilladelse (regel 5.4.1-5) og {{ 5.4.1-7:increase }} med tilladelse (regel 5.4.1-7)."
      2: Bliver afstanden mindre, udelades F-signalet, og det foregående hovedsignal forsignalerer (regel 5.4.1-12).
    remark: Hastighederne er strækningshastigheder. Om hullet mellem dem, se [vores note](ref:5.4.1-n2).
    places:
      previous: {is: signal, towards: right, label: foregående hovedsignal}
      distant: {is: F, towards: right}
      normal: {is: text, label: normal plads}
      main: {is: signal, towards: right, label: "I, AM, AM/DS eller DS"}
    dimensions:
      - {from: previous, to: distant, value: 5.4.1-11:distance, note: 2, step: after}
      - {from: distant, to: normal, rule: 5.4.1-5, like: 5.4.1-5:increase, label: evt. flytning, note: 1, input: shift}
      - from: normal
        to: main
        label: ved {{ 5.4.1-4:distances.low.speed }}
        value: 5.4.1-4:distances.low.distance
        step: normal
        cases: {label: "fra {{ 5.4.1-4:distances.high.speed }}", value: 5.4.1-4:distances.high.distance}
      - {from: distant, to: main, rule: 5.4.1-4, label: afstand til hovedsignalet, step: result}
      - {from: previous, to: main, rule: 5.4.1-12, label: afstand mellem hovedsignalerne, input: spacing}

  - title: F-signalets lanterner og visninger
    after: 5.4.1-20
    remark: Teksten giver antallet af lanterner og normalstillingen "kør forsigtigt" (regel 5.4.1-20). Lanternernes rækkefølge, den tredjes farve og lysene i visningerne er antaget og står ikke i dokumentet. Forgreningsangivelse er ikke tegnet.
    signal:
      lanterns:
        upper: {colour: green, optional: true, rule: 5.4.1-16, label: 'Tredje lanterne: når I-signalet kan vise "kør igennem"'}
        amber: {colour: yellow, rule: 5.4.1-17, label: "Brandgul: altid"}
        lower: {colour: green, optional: true, rule: 5.4.1-17, label: 'Grøn: undtagen foran et I-signal, der kun kan vise "kør" med højst {{ 5.4.1-17:speed }}'}
      aspects:
        - {flashing: amber, label: '"kør forsigtigt" (normalstilling)'}
        - {flashing: lower, label: hovedsignalet viser "kør"}
        - {flashing: [upper, lower], label: hovedsignalet viser "kør igennem"}
