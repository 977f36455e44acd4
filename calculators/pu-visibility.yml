title: Synlighed af PU-signaler
names: [pu-synlighed]
about: Den synlighed eller erkendelsesafstand, et PU-signal skal have som endepunkt for en indkørselstogvej.
at: 5.3.3.1-3
inputs:
  speed: {title: Indkørselshastighed, symbol: V, unit: km/t, max: 500, names: [hastighed, indkørselshastighed]}
  overlap:
    title: Sikkerhedsafstand bag signalet
    names: [sikkerhedsafstand]
    help: Uden dette tal regnes der med den korteste, som skemaet tillader.
    symbol: S
    unit: m
    min: 0
    max: 50000
    optional: true
  no_passenger_exchange: {title: Stationen har ikke planmæssig passagerudveksling, names: [uden_passagerudveksling]}
  mutual_locking: {title: Sporet har gensidig spærring mellem ind- og udkørselstogveje, names: [gensidig_spærring]}
constants:
  rows: 5.3.3.1-3:distances
  through: 5.3.3.2-3:distances
  locked: 7.2-12:length
lookups:
  shortest_row: {table: rows, keys: {speed: {or_next: speed}}, smallest: overlap}
  # The row with the longest overlap that the signal has.
  row: {table: rows, keys: {speed: {or_next: speed}, overlap: behind}, largest: overlap}
  locking_row:
    table: rows
    keys: {speed: {or_next: speed}}
    notes: {for_locking: 3}
    where: locking_row.for_locking
    smallest: overlap
  through_row: {table: through, keys: {speed: {or_next: speed}}}
steps:
  shortest:
    title: Mindste sikkerhedsafstand
    symbol: S_min
    unit: m
    beside: true
    cases:
      - {when: mutual_locking, formula: locked, rule: 7.2-12}
      - {when: not mutual_locking and no_passenger_exchange, formula: through_row.overlap, rule: 5.3.3.2-3}
      - {formula: shortest_row.overlap, rule: 5.3.3.1-3}
  behind:
    title: Sikkerhedsafstand, der regnes med
    symbol: S_R
    unit: m
    cases:
      - {when: given(overlap), formula: overlap, rule: 7.2-2}
      - {when: not given(overlap), formula: shortest, rule: 7.2-2}
  result:
    title: Krævet synlighed eller erkendelsesafstand
    symbol: E
    unit: m
    bound: min
    cases:
      - when: speed > rows.v40.speed and behind < shortest and mutual_locking
        none: Ved {{ speed }} skal sikkerhedsafstanden være mindst {{ shortest }}.
        rule: 7.2-12
      - when: speed > rows.v40.speed and behind < shortest and no_passenger_exchange
        none: Ved {{ speed }} skal sikkerhedsafstanden være mindst {{ shortest }}.
        rule: 5.3.3.2-3
      - when: speed > rows.v40.speed and behind < shortest
        none: Ved {{ speed }} skal sikkerhedsafstanden være mindst {{ shortest }}.
        rule: 5.3.3.1-3
      - {when: no_passenger_exchange and given(through_row.visibility), formula: through_row.visibility, rule: 5.3.3.2-3}
      - {when: no_passenger_exchange and given(through_row.recognition), formula: through_row.recognition, rule: 5.3.3.2-3}
      - {when: not no_passenger_exchange and given(shortest_row.visibility), formula: shortest_row.visibility, rule: 5.3.3.1-3}
      - {when: not no_passenger_exchange and given(row.recognition), formula: row.recognition, rule: 5.3.3.1-3}
      # Only mutual locking allows an overlap that is shorter than every row's.
      - {formula: locking_row.recognition, rule: 5.3.3.1-3}
remarks:
  - when: given(result) and speed > rows.v40.speed
    say: Tallet er en erkendelsesafstand. Den regnes først fra det sted, hvor signalet entydigt ses at være togvejens endepunkt.
    rule: 7.2-9
  - when: not (speed in rows.speed)
    say: Skemaet har ikke {{ speed }}, så nærmeste højere hastighed er brugt.
    note: 5.3.3.1-n1
  - when: speed <= rows.v40.speed and behind < shortest
    warn: Med under {{ shortest }} sikkerhedsafstand skal togvejen være en TUS-togvej (afsnit 7.6).
  - when: mutual_locking and no_passenger_exchange and speed > through.v40.speed
    warn: Det er uklart, om gensidig spærring må nedsætte sikkerhedsafstanden på en station uden planmæssig passagerudveksling.
    note: 5.3.3.2-n1
stricter:
  - {assume: {no_passenger_exchange: "yes"}}
example: {speed: 75, overlap: 200}
plot: {input: speed, to: 120 km/t}
rising: {result: speed}
falling: {result: overlap}
