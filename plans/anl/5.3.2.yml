section: "5.3.2"
figures:
  - title: Hvor et hovedsignals synlighed måles
    after: 5.3.2-1
    calculator: sighting-distance
    when: not visibility < result
    notes:
      1: Efter hastigheden fra {{ 5.3.2-1:required.v120.visibility }} til {{ 5.3.2-1:required.v180.visibility }}. Særlige tilfælde står i afsnit 5.3.2.
      2: Er synligheden afbrudt, er den målte synlighed summen af de synlige stykker inden for {{ 5.2-1:range }} fra signalet.
    remark: Regnes der med en lavere hastighed end strækningens, skal toget være nede på den, hvor den krævede synlighed begynder (regel 5.3.2-7).
    places:
      reach:
      seen: {is: viewpoint, label: signalet ses}
      required: {is: train, towards: right, label: hastighed mod signalet, input: speed}
      signal: {is: signal, towards: right, label: "I, SI, AM, AM/DS eller DS"}
    dimensions:
      - {from: required, to: signal, rule: 5.3.2-1, like: 5.3.2-1:required.v120.visibility, label: krævet synlighed, note: 1, step: result}
      - {from: seen, to: signal, rule: 5.2-1, label: målt synlighed, note: 2, input: visibility}
      - {from: reach, to: signal, value: 5.2-1:range, label: ved afbrudt synlighed, note: 2}

  - title: Signalet ses senere end krævet
    after: 5.3.2-1
    calculator: sighting-distance
    when: visibility < result
    notes:
      1: Er synligheden afbrudt, er den målte synlighed summen af de synlige stykker inden for {{ 5.2-1:range }} fra signalet.
    remark: Den krævede synlighed er ikke opnået. Om nedsat synlighed, se regel 5.2-3.
    places:
      required: {is: train, towards: right, label: hastighed mod signalet, input: speed}
      seen: {is: viewpoint, label: signalet ses}
      signal: {is: signal, towards: right, label: "I, SI, AM, AM/DS eller DS"}
    dimensions:
      - {from: seen, to: signal, rule: 5.2-1, label: målt synlighed, note: 1, input: visibility}
      - {from: required, to: signal, rule: 5.3.2-1, label: krævet synlighed, step: result}
