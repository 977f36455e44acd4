title: Nødopløsningstid uden positiv forsignalering
names: [nødopløsning-restriktiv]
about: Tiden for en indkørselstogvej, hvor forsignaleringen er restriktiv eller mangler.
at: 7.7.2.2-1
inputs:
  distance:
    title: Afstand fra signalet til sidste sporskiftes tungespids
    names: [afstand]
    symbol: A
    unit: m
    min: 0
    max: 50000
  signal:
    title: Afstand til første medgående hovedsignal
    names: [signalafstand]
    help: Måles også fra I-, VI- eller SI-signalet.
    symbol: H
    unit: m
    max: 50000
    optional: true
constants:
  speed: 7.7.2.2-1:speed
  printed_speed: 7.7.2.2-1:speed_ms
  rounding: 7.7.2.2-1:rounding_step
  beyond_signal: 7.7.2.2-2:distance_after_signal
  cap: 7.7.2.2-3:max_time
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 7.7.2.2-1}
  counted:
    title: Strækning, der regnes med
    symbol: L
    unit: m
    cases:
      - {when: not given(signal), formula: distance, rule: 7.7.2.2-1}
      - {when: given(signal), formula: "min(distance, signal + beyond_signal)", rule: 7.7.2.2-2}
  formula: {title: Køretid, symbol: t_K, unit: s, formula: counted / v, rule: 7.7.2.2-1, beside: true}
  rounded: {title: Afrundet tid, symbol: t_A, unit: s, formula: "up(formula, rounding)", rule: 7.7.2.2-1}
  result:
    title: Nødopløsningstid
    symbol: t
    unit: s
    bound: min
    cases:
      - {when: rounded > cap, formula: cap, rule: 7.7.2.2-3}
      - {formula: rounded, rule: 7.7.2.2-1}
remarks:
  - when: counted < distance
    say: Strækningen slutter {{ beyond_signal }} efter det medgående signal.
    rule: 7.7.2.2-2
    note: 7.7.2.2-n2
  - when: formula > cap
    warn: Tiden er begrænset til {{ cap }}, selv om køretiden er {{ formula }}.
    rule: 7.7.2.2-3
    note: 7.7.2.1-n3
  - when: min(up(counted / printed_speed, rounding), cap) > result
    say: Vi regner med præcis {{ speed }}. Med de trykte {{ printed_speed }} ville tiden blive et trin længere.
    note: 7.7.2.2-n1
example: {distance: 450}
plot: {input: distance, to: 1600 m, curve: formula}
rising: {rounded: [distance, signal]}
printed:
  - figure: 7.7.2.2-1:speed_ms
    title: "{{ speed }} i m/s"
    formula: v
    inputs: {distance: 0}
