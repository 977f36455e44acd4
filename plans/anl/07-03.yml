section: Anl 07 03
missing: sporplanerne i fig. 1 og 2. Skitserne viser de to tilfælde, som afsnit 7.2.1 tillader.
figures:
  - title: To modsatrettede endepunkter i samme spor
    places:
      west: {is: PU, towards: right, shows: stop}
      west_overlap:
      east_overlap:
      east: {is: PU, towards: left, shows: stop}
    stretches:
      - {is: route, to: west, label: Togvej 1}
      - {is: overlap, from: west, to: west_overlap}
      - {is: overlap, from: east, to: east_overlap}
      - {is: route, from: right, to: east, label: Togvej 2}
    dimensions:
      - {from: west, to: west_overlap, rule: 7.2-5, label: sikkerhedsafstand for togvej 1}
      - {from: east_overlap, to: east, rule: 7.2-5, label: sikkerhedsafstand for togvej 2}
      - {from: west, to: east, rule: 7.2.1-2, label: længere end de to lagt sammen}

  - title: U- eller VU-signal og det modsatte I-signal
    places:
      exit: {is: U, towards: right, shows: stop}
      inner: joint
      twelve: {is: section, label: 12'er}
      outer: joint
      entry: {is: I, towards: left, shows: stop}
    stretches:
      - {is: route, to: exit, label: Togvej til U-signalet}
      - {is: overlap, from: exit, to: entry, label: Fælles sikkerhedsafstand}
      - {is: route, from: right, to: entry, label: Kørsel mod I-signalet}
    dimensions:
      - {from: exit, to: entry, label: ved enhver hastighed, value: 7.2.1-4:length}
