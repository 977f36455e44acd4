section: "5.11.3"
figures:
  - title: Varslingsanlæggets tændeafstand og varslingstid
    after: 5.11.3-5
    calculator: warning-distance
    notes:
      1: Fra {{ 5.11.3-5:distances.v40.distance }} ved {{ 5.11.3-5:distances.v40.speed }} til {{ 5.11.3-5:distances.v140.distance }} ved {{ 5.11.3-5:distances.v140.speed }}. Ved skiftende hastighed gælder regel 5.11.3-6.
    places:
      train: {is: train, towards: right, label: hastighed, input: speed}
      start: {is: text, label: tændested}
      between:
      further:
      path: {is: foot-crossing, label: perronovergang}
      platform_start:
    close: [platform_start]
    stretches:
      - {is: platform, from: platform_start}
    dimensions:
      - {from: start, to: path, rule: 5.11.3-5, label: tændeafstand, note: 1, step: result}
    timeline:
      from: Toget aktiverer anlægget
      to: Toget når overgangen
      parts:
        - {label: anlægget reagerer, value: 5.11.3-2:reaction_time}
        - {label: advarslen gives, value: 5.11.3-3:message_time}
        - {label: passagetid for dårligt gående, value: 5.11.3-4:crossing_time}
      total: {label: varslingstid, value: 5.11.3-5:warning_time}
