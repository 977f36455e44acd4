title: Synlighed af PU-signaler
about: Den synlighed eller erkendelsesafstand, et PU-signal skal have som endepunkt for en indkørselstogvej.
at: 5.3.3.1-3
inputs:
  speed: {title: Indkørselshastighed, symbol: V, unit: km/t, max: 500}
  overlap:
    title: Sikkerhedsafstand bag signalet
    help: Uden dette tal regnes der med den korteste, som skemaet tillader.
    symbol: S
    unit: m
    min: 0
    max: 50000
    optional: true
  no_passenger_exchange: {title: Stationen har ikke planmæssig passagerudveksling}
  mutual_locking: {title: Sporet har gensidig spærring mellem ind- og udkørselstogveje}
constants:
  rows: 5.3.3.1-3:distances
  through: 5.3.3.2-3:distances
  locked: 7.2-12:length
steps:
  shortest:
    title: Mindste sikkerhedsafstand
    symbol: S_min
    unit: m
    beside: true
    cases:
      - {when: mutual_locking, formula: locked, rule: 7.2-12}
      - {when: not mutual_locking and no_passenger_exchange, formula: "lookup(through.overlap, speed)", rule: 5.3.3.2-3}
      - when: not (mutual_locking or no_passenger_exchange) and speed <= rows.v40.speed
        formula: rows.v40.overlap
        rule: 5.3.3.1-3
      - when: not (mutual_locking or no_passenger_exchange) and speed > rows.v40.speed and speed <= rows.v60_100.speed
        formula: rows.v60_100.overlap
        rule: 5.3.3.1-3
      - when: not (mutual_locking or no_passenger_exchange) and speed > rows.v60_100.speed
        formula: rows.v75_150.overlap
        rule: 5.3.3.1-3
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
      - when: no_passenger_exchange and speed <= through.v40.speed
        formula: through.v40.visibility
        rule: 5.3.3.2-3
      - when: no_passenger_exchange and speed > through.v40.speed and speed <= through.v60.speed
        formula: through.v60.recognition
        rule: 5.3.3.2-3
      - when: no_passenger_exchange and speed > through.v60.speed
        formula: through.v75.recognition
        rule: 5.3.3.2-3
      - when: not no_passenger_exchange and speed <= rows.v40.speed
        formula: rows.v40.visibility
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v40.speed and speed <= rows.v60_100.speed and behind < rows.v60_150.overlap
        formula: rows.v60_100.recognition
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v40.speed and speed <= rows.v60_100.speed and behind >= rows.v60_150.overlap
        formula: rows.v60_150.recognition
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v60_100.speed and behind < rows.v75_200.overlap
        formula: rows.v75_150.recognition
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v60_100.speed and behind >= rows.v75_200.overlap and behind < rows.v75_250.overlap
        formula: rows.v75_200.recognition
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v60_100.speed and behind >= rows.v75_250.overlap and behind < rows.v75_300.overlap
        formula: rows.v75_250.recognition
        rule: 5.3.3.1-3
      - when: not no_passenger_exchange and speed > rows.v60_100.speed and behind >= rows.v75_300.overlap
        formula: rows.v75_300.recognition
        rule: 5.3.3.1-3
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
plot: {input: speed, to: 120 km/t}
rising: {result: speed}
falling: {result: overlap}
