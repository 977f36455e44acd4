title: Opløsningstid for sikkerhedsafstanden
names: [opløsningstid]
about: Tiden, før en indkørselstogvejs sikkerhedsafstand og ikke-befarede del opløses.
at: 7.7.6-3
inputs:
  distance:
    title: Afstand fra den startende isolations begyndelse til endepunktet
    names: [afstand]
    symbol: A
    unit: m
    min: 0
    max: 50000
  speed: {title: Signaleret hastighed, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  sections:
    title: Opdelt tid
    names: [afsnit]
    help: Skriv togdetekteringsafsnittenes længder i meter og i køreretningen, fx 250 / 150.
    optional: true
    columns:
      section: {title: Afsnittenes længde, symbol: L_i, unit: m, max: 50000}
    reject:
      - when: given(sections) and not (sum(section) = distance)
        say: Afsnittene skal tilsammen være lige så lange som afstanden, {{ distance }}.
constants:
  average: 7.7.6-2:speed
  printed_average: 7.7.6-2:speed_ms
  slow: 7.7.6-3:signalled_speed
  supplement: 7.7.6-3:supplement
  rounding: 7.7-3:rounding_step
steps:
  v: {title: Gennemsnitshastighed i m/s, unit: m/s, formula: average, rule: 7.7.6-2}
  extra:
    title: Tillæg ved lav signaleret hastighed
    symbol: t_T
    unit: s
    cases:
      - {when: speed > slow, formula: 0 s, rule: 7.7.6-3}
      - {when: speed = slow, formula: supplement, rule: 7.7.6-3}
      - when: speed < slow
        formula: supplement
        warn: Teksten nævner kun tillægget ved {{ slow }}. Vi medregner det også ved lavere hastighed.
        rule: 7.7.6-3
  formula:
    title: Beregnet minimumstid
    symbol: t_min
    unit: s
    formula: distance / v + extra
    rule: 7.7.6-2
    beside: true
  result: {title: Opløsningstid, symbol: t, unit: s, bound: min, formula: "nearest(formula, rounding)", rule: 7.7.6-2}
  next_step:
    title: Tid, der overholder minimumstiden
    symbol: t_N
    unit: s
    leads: true
    when: result < formula
    formula: up(formula, rounding)
    rule: 7.7-2
  parts:
    title: Deltider
    symbol: t_i
    unit: s
    when: given(sections)
    formula: nearest(section / v, rounding)
    rule: 7.7.6-5
    beside: true
  shortfall:
    title: Skal lægges til deltiderne
    symbol: t_R
    unit: s
    when: given(sections)
    formula: max(0, result - sum(parts))
    rule: 7.7.6-6
    beside: true
remarks:
  - when: result > formula
    say: Tiden er afrundet til nærmeste {{ rounding }}.
    rule: 7.7-3
  - when: given(next_step)
    warn: Afrundingen giver {{ result }}, som er mindre end minimumstiden på {{ formula }}. Næste trin er {{ next_step }}.
    rule: 7.7-3
    note: 7.7-n1
  - when: shortfall > 0 s
    warn: Deltiderne er tilsammen {{ shortfall }} kortere end den udelte tid og skal forlænges. Teksten siger ikke, hvilken af dem der får tillægget.
    rule: 7.7.6-6
  - when: given(sections) and largest(section / v - parts) > 0 s
    warn: Mindst én deltid er rundet ned til under køretiden gennem sit afsnit. Næste trin er {{ rounding }} længere.
    rule: 7.7-1
    note: 7.7-n1
  - when: nearest(distance / printed_average + extra, rounding) > result
    say: Vi regner med præcis {{ average }}. Med de trykte {{ printed_average }} ville tiden blive et trin længere.
    note: 7.7.6-n1
example: {distance: 500, speed: 60}
plot: {input: distance, to: 1000 m, curve: formula}
rising: {result: distance}
falling: {result: speed}
printed:
  - figure: 7.7.6-2:speed_ms
    title: "{{ average }} i m/s"
    formula: v
    inputs: {distance: 0, speed: 40}
