section: "7.7.2.2"
figures:
  - title: Nødopløsningstid uden eller med restriktiv forsignalering
    after: 7.7.2.2-1
    calculator: release-restrictive
    when: counted < distance
    remark: Tegningen viser en togvej med et medgående hovedsignal. Uden et sådant, eller når tungespidsen kommer først, regnes der til tungespidsen ([vores læsning](ref:7.7.2.2-n2)).
    tracks:
      branch: {from: toe, leaves: main}
      main:
    places:
      entry: {is: I, towards: right, name: I/VI/SI}
      first: {is: signal, towards: right, label: første medgående hovedsignal}
      limit:
      toe: {is: points, label: sidste sporskifte}
      end: {is: PU, on: main, towards: right, shows: stop}
    stretches:
      - {is: route, on: main, from: entry, to: end}
    dimensions:
      - {from: entry, to: first, rule: 7.7.2.2-2, label: til signalet, input: signal}
      - {from: first, to: limit, value: 7.7.2.2-2:distance_after_signal}
      - {from: entry, to: limit, rule: 7.7.2.2-2, label: "strækning, der regnes med", step: counted}
      - {from: entry, to: toe, rule: 7.7.2.2-1, label: til sidste tungespids i den befarede del, input: distance}
    timeline:
      from: Nødopløsningen sættes i gang
      to: Togvejen opløses
      parts:
        - {rule: 7.7.2.2-1, label: "køretid med {{ 7.7.2.2-1:speed }}", step: formula}
        - {rule: 7.7.2.2-1, like: 7.7.2.2-1:rounding_step, label: "op til næste hele {{ 7.7.2.2-1:rounding_step }}"}
      total: {value: 7.7.2.2-3:max_time, label: nødopløsningstid, step: result}

  - title: Nødopløsningstid, når der regnes helt til sidste sporskifte
    after: 7.7.2.2-1
    calculator: release-restrictive
    when: not counted < distance
    remark: Et medgående hovedsignal afkorter kun strækningen, når det står mere end {{ 7.7.2.2-2:distance_after_signal }} før tungespidsen ([vores læsning](ref:7.7.2.2-n2)).
    tracks:
      branch: {from: toe, leaves: main}
      main:
    places:
      entry: {is: I, towards: right, name: I/VI/SI}
      between:
      toe: {is: points, label: sidste sporskifte}
      end: {is: PU, on: main, towards: right, shows: stop}
    stretches:
      - {is: route, on: main, from: entry, to: end}
    dimensions:
      - {from: entry, to: toe, rule: 7.7.2.2-1, label: til sidste tungespids i den befarede del, input: distance}
    timeline:
      from: Nødopløsningen sættes i gang
      to: Togvejen opløses
      parts:
        - {rule: 7.7.2.2-1, label: "køretid med {{ 7.7.2.2-1:speed }}", step: formula}
        - {rule: 7.7.2.2-1, like: 7.7.2.2-1:rounding_step, label: "op til næste hele {{ 7.7.2.2-1:rounding_step }}"}
      total: {value: 7.7.2.2-3:max_time, label: nødopløsningstid, step: result}
