section: "7.7.6"
figures:
  - title: Opløsningstid for den ikke-befarede del og sikkerhedsafstanden
    after: 7.7.6-3
    calculator: release-overlap
    remark: Der måles til togvejens endepunkt, ikke til standsningsstedet eller sikkerhedsafstandens ende.
    places:
      start: {is: joint, label: "isolationen, der starter tiden, begynder"}
      between:
      stop: {is: stopping-place, label: standsningssted}
      end: {is: PU, towards: right, shows: stop}
      danger: danger-point
    stretches:
      - {is: route, to: end}
      - {is: overlap, from: end, to: danger}
      - {is: extent, from: stop, to: danger, label: "Opløses, når tiden er gået"}
    dimensions:
      - {from: start, to: end, rule: 7.7.6-2, label: afstand til endepunktet, input: distance}
    timeline:
      from: Tiden startes
      to: Der opløses
      parts:
        - {rule: 7.7.6-2, label: "afstanden kørt med {{ 7.7.6-2:speed }}"}
        - {value: 7.7.6-3:supplement, label: 'kun ved "kør" med {{ 7.7.6-3:signalled_speed }}', step: extra}
      total: {rule: 7.7.6-2, label: "opløsningstid, afrundet", step: result}
