section: "7.1"
figures:
  - title: Togvejslængden og dens to dele
    after: 7.1-2
    calculator: route-length
    notes:
      1: Tabellen gælder, fra {{ 7.1-2:lengths.v60.length }} ved {{ 7.1-2:lengths.v60.speed }} til {{ 7.1-2:lengths.v120.length }} ved {{ 7.1-2:lengths.v120.speed }}. Den kan afvige lidt fra summen af de to dele.
    remark: Der måles fra signal til endepunkt, og sikkerhedsafstanden kommer oveni (regel 7.1-3). Uopmærksomhedstiden ligger i synligheden før signalet (afsnit 5.2).
    places:
      seen: viewpoint
      start: [{is: signal, towards: right, label: togvejens begyndelse}, {is: text, label: hastighed ved signalet, input: speed}]
      braking:
      between:
      end: {is: signal, towards: right, shows: stop, label: endepunkt}
      danger: danger-point
    stretches:
      - {is: route, from: start, to: end}
      - {is: overlap, from: end, to: danger}
    dimensions:
      - {from: seen, to: start, rule: 5.2-1, label: synlighed}
      - {from: start, to: braking, rule: 7.1-1, label: "vejen på {{ 7.1-1:reaction_time }}"}
      - {from: braking, to: end, rule: 7.1-1, label: "rå bremsevej ved {{ 7.1-1:deceleration }}", step: braking}
      - {from: start, to: end, rule: 7.1-2, label: mindste togvejslængde, note: 1, step: result}
