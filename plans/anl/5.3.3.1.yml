section: "5.3.3.1"
figures:
  - title: Afstandene foran og bag et PU-signal som togvejsendepunkt
    after: 5.3.3.1-3
    calculator: pu-visibility
    remark: Ved {{ 5.3.3.1-3:distances.v40.speed }} kræves en synlighed på {{ 5.3.3.1-3:distances.v40.visibility }}. Ved højere hastighed hører erkendelsesafstand og sikkerhedsafstand sammen parvis efter regel 5.3.3.1-3.
    places:
      entry: {is: I, towards: right, label: indkørselshastighed, input: speed}
      seen: {is: viewpoint, label: signalet ses og erkendes}
      end: {is: PU, towards: right, shows: stop}
      danger: {is: danger-point, label: farepunkt}
    stretches:
      - {is: route, from: entry, to: end}
      - {is: overlap, from: end, to: danger}
    dimensions:
      - {from: seen, to: end, rule: 5.3.3.1-3, label: synlighed eller erkendelsesafstand, step: result}
      - {from: end, to: danger, rule: 7.2-2, label: sikkerhedsafstand, input: overlap}
