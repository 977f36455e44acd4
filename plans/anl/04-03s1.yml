section: Anl 04 03s1
missing: togets nøjagtige plads i forhold til S-forbinderens tværforbindelser i de fire positioner.
figures:
  - title: Et tog passerer fra isolation 1 til isolation 2
    tracks:
      first: {label: Position 1}
      second: {label: Position 2}
      third: {label: Position 3}
      fourth: {label: Position 4}
    places:
      before: {is: train, on: first, towards: right, label: "1 besat, 2 fri"}
      entering: {is: train, on: second, towards: right, label: begge besat}
      bond: s-bond
      leaving: {is: train, on: third, towards: right, label: begge besat}
      after: {is: train, on: fourth, towards: right, label: "1 fri, 2 besat"}
    close: [bond, leaving]
    stretches:
      - {is: zone, to: bond, label: Isolation 1}
      - {is: zone, from: bond, label: Isolation 2}
      - {is: occupied, on: first, to: bond}
      - {is: occupied, on: second}
      - {is: occupied, on: third}
      - {is: occupied, on: fourth, from: bond}
