title: Togvejslængde
names: [togvejslængde]
about: Den mindste længde af en togvej ved en given indgangshastighed.
at: 7.1-2
inputs:
  speed: {title: Hastighed ved togvejens begyndelse, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  atc: {title: Strækningen har faste ATC-anlæg, names: [fast_atc]}
constants:
  deceleration: 7.1-1:deceleration
  reaction_time: 7.1-1:reaction_time
  lengths: 7.1-2:lengths
  atc_speed: 7.1-6:speed
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 7.1-1}
  braking:
    title: Rå bremsevej
    symbol: B
    unit: m
    formula: v^2 / (2 * deceleration)
    rule: 7.1-1
    beside: true
  formula:
    title: Formlens værdi
    symbol: F
    unit: m
    formula: braking + reaction_time * v
    rule: 7.1-1
    beside: true
  result:
    title: Mindste togvejslængde
    symbol: T
    unit: m
    bound: min
    cases:
      - when: atc and speed in atc_speed
        none: Med faste ATC-anlæg fastsættes længden over {{ atc_speed }} efter ATC-reglerne og projektets tog.
        rule: 7.1-6
      - when: speed > last(lengths.speed)
        none: Tabellen har ingen række til så høj en hastighed. Formlens værdi er kun til orientering.
        rule: 7.1-2
        note: 7.1-n2
      - when: printed(lengths.speed, speed)
        formula: lookup(lengths.length, speed)
        rule: 7.1-2
      - when: not printed(lengths.speed, speed)
        formula: lookup(lengths.length, speed)
        say: "{{ speed }} er ikke trykt i tabellen, så nærmeste højere række er brugt."
        rule: 7.1-2
        note: 7.1-n2
remarks:
  - when: result < formula
    warn: Tabellens {{ result }} er kortere end formlens {{ formula }}. Den største af de to opfylder begge regler.
    note: 7.1-n1
  - when: printed(lengths.speed, speed) and result > formula
    say: Tabellens {{ result }} er lidt længere end formlens {{ formula }}.
    note: 7.1-n1
  - when: not atc and speed in atc_speed
    say: Har strækningen faste ATC-anlæg, er det ATC-reglerne, der bestemmer længden over {{ atc_speed }}.
    rule: 7.1-6
example: {speed: 90}
plot: {input: speed, to: 140 km/t, curve: formula, points: lengths.length}
rising: {result: speed, formula: speed}
printed:
  - figure: 7.1-2:lengths.length
    formula: formula
    inputs: {speed: .speed}
    differs: {v60: 7.1-n1, v70: 7.1-n1, v75: 7.1-n1, v100: 7.1-n1, v120: 7.1-n1}
  - figure: Anl-07-02-b1:braking.speed_ms
    title: Hastighed i m/s
    formula: v
    inputs: {speed: .speed}
  - figure: Anl-07-02-b1:braking.raw
    title: Rå bremsevej
    formula: braking
    inputs: {speed: .speed}
    differs:
      v60: Anl-07-02-n1
      v70: Anl-07-02-n1
      v75: Anl-07-02-n1
      v80: Anl-07-02-n1
      v100: Anl-07-02-n1
      v120: Anl-07-02-n1
      v140: Anl-07-02-n1
  - figure: Anl-07-02-b1:braking.total
    title: Bremsevej med tillæg
    formula: formula
    inputs: {speed: .speed}
    differs:
      v60: Anl-07-02-n1
      v70: Anl-07-02-n1
      v75: Anl-07-02-n1
      v100: Anl-07-02-n1
      v120: Anl-07-02-n1
      v140: Anl-07-02-n1
