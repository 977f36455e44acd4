title: Nødopløsningstid med positiv forsignalering
names: [nødopløsning-indkørsel]
about: Tiden for en indkørsels- eller gennemkørselstogvej, der forsignaleres positivt.
at: 7.7.2.1-1
inputs:
  speed: {title: Valgt hastighed, help: Baggrunden bruger strækningshastigheden., symbol: V, unit: km/t, max: 500, names: [hastighed]}
  hkt: {title: S-bane med fuldstændig HKT, names: [fuldstændig_hkt]}
  distance:
    title: Afstand fra forsignal til I-signal
    names: [afstand]
    help: Fra AM- eller F-signalet, eller uden F-signal fra nærmeste fremskudte balise.
    symbol: A
    unit: m
    min: 0
    max: 50000
    when: not hkt
  sighting:
    title: I-signalets synlighed
    names: [synlighed]
    symbol: S
    unit: m
    min: 0
    max: 50000
    default: default_visibility
    when: not hkt
  loop:
    title: Linjelederens begyndelse før I-signalet
    names: [linjeleder]
    help: Træder i stedet for synligheden.
    symbol: L
    unit: m
    max: 50000
    optional: true
    when: not hkt
constants:
  deceleration: 7.1-1:deceleration
  reaction_time: 7.7.2.1-1:reaction_time
  default_visibility: 7.7.2.1-7:default_visibility
  cap: 7.7.2.1-8:max_time
  rounding: 7.7-3:rounding_step
  scenario_speed: 7.7.2.1-b1:scenario_speed
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 7.7.2.1-1}
  running:
    title: Køretid
    symbol: t_K
    unit: s
    cases:
      - {when: hkt, formula: 0 s, rule: 7.7.2.1-6}
      - {when: not hkt and given(loop), formula: "max(0, distance - loop) / v", rule: 7.7.2.1-5}
      - {when: not hkt and not given(loop), formula: "max(0, distance - sighting) / v", rule: 7.7.2.1-1}
  braking: {title: Bremsetid, symbol: t_B, unit: s, formula: v / deceleration, rule: 7.7.2.1-1}
  formula:
    title: Beregnet minimumstid
    symbol: t_min
    unit: s
    formula: running + braking + reaction_time
    rule: 7.7.2.1-1
    beside: true
  rounded: {title: Afrundet tid, symbol: t_A, unit: s, formula: "nearest(formula, rounding)", rule: 7.7-3}
  result:
    title: Nødopløsningstid
    symbol: t
    unit: s
    bound: min
    cases:
      - {when: rounded > cap, formula: cap, rule: 7.7.2.1-8}
      - {formula: rounded, rule: 7.7.2.1-1}
  next_step:
    title: Tid, der overholder minimumstiden
    symbol: t_N
    unit: s
    leads: true
    when: result < formula and result < cap
    formula: min(up(formula, rounding), cap)
    rule: 7.7-2
remarks:
  - when: given(next_step)
    warn: Afrundingen giver {{ result }}, som er mindre end minimumstiden på {{ formula }}. Næste trin er {{ next_step }}.
    rule: 7.7-1
    note: 7.7-n1
  - when: formula > cap
    warn: Tiden er begrænset til {{ cap }}, selv om beregningen giver {{ formula }}.
    rule: 7.7.2.1-8
    note: 7.7.2.1-n3
  - when: not (speed in scenario_speed)
    say: Der er regnet med {{ speed }}. Baggrundens hændelsesforløb går kun op til {{ scenario_speed }}, så oplys den valgte hastighed.
    note: 7.7.2.1-n1
  - when: not given(loop) and sighting = default_visibility
    say: Uden en konkret vurdering regnes synligheden til {{ default_visibility }}. Ses signalet kortere, bliver tiden for kort.
    rule: 7.7.2.1-7
    note: 7.7.2.1-n2
  - when: not hkt and running = 0 s
    say: Køretiden er sat til nul, fordi synligheden eller linjelederen når helt ud til forsignalet.
example: {speed: 120, distance: 800}
plot: {input: distance, to: 3000 m, curve: formula}
rising: {rounded: distance, braking: speed}
falling: {rounded: [sighting, loop]}
printed:
  - figure: 7.7.2.1-b1:scenario_speed_ms
    title: Hastighed i m/s
    formula: v
    inputs: {speed: 7.7.2.1-b1:scenario_speed, hkt: "yes"}
  - figure: 7.7.2.1-b1:unfitted_braking_time
    title: Bremsetid fra 70 km/t
    formula: braking
    inputs: {speed: 70, hkt: "yes"}
  - figure: 7.7.2.1-b1:unfitted_total_time
    title: Bremsetid og reaktionstid fra 70 km/t
    formula: formula
    inputs: {speed: 70, hkt: "yes"}
