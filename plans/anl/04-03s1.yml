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
      before: {is: train, on: first, towards: right}
      entering: {is: train, on: second, towards: right}
      bond: s-bond
      leaving: {is: train, on: third, towards: right}
      after: {is: train, on: fourth, towards: right}
    close: [bond, leaving]
    stretches:
      - {is: extent, to: bond, label: Isolation 1}
      - {is: extent, from: bond, label: Isolation 2}
      - {is: occupied, on: first, to: bond}
      - {is: occupied, on: second}
      - {is: occupied, on: third}
      - {is: occupied, on: fourth, from: bond}
