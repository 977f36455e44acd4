section: "5.3.2"
figures:
  - title: Hvor et hovedsignals synlighed måles
    after: 5.3.2-1
    calculator: sighting-distance
    notes:
      1: Efter hastigheden fra {{ 5.3.2-1:required.v120.visibility }} til {{ 5.3.2-1:required.v180.visibility }}. Særlige tilfælde står i afsnit 5.3.2.
      2: Er synligheden afbrudt, lægges de synlige stykker inden for denne afstand sammen.
    places:
      reach:
      seen: {is: viewpoint, label: signalet ses}
      required: {is: train, towards: right, label: hastighed, input: speed}
      signal: {is: signal, towards: right, label: "I, SI, AM, AM/DS eller DS"}
    dimensions:
      - {from: required, to: signal, rule: 5.3.2-1, like: 5.3.2-1:required.v120.visibility, label: krævet synlighed, note: 1, step: result}
      - {from: seen, to: signal, rule: 5.2-1, label: målt synlighed, input: visibility}
      - {from: reach, to: signal, value: 5.2-1:range, label: ved afbrudt synlighed, note: 2}
