title: Højeste hastighed ved en given togvejslængde
names: [hastighed-ved-togvejslængde]
about: Den højeste indgangshastighed, som en togvejs længde tillader.
at: 7.1-6
inputs:
  length: {title: Togvejslængde, symbol: T, unit: m, max: 50000, names: [længde, togvejslængde]}
  atc: {title: Strækningen har faste ATC-anlæg, names: [fast_atc]}
constants:
  deceleration: 7.1-1:deceleration
  reaction_time: 7.1-1:reaction_time
  lengths: 7.1-2:lengths
  atc_speed: 7.1-6:speed
steps:
  formula:
    title: Formlens hastighed
    symbol: F
    unit: km/t
    formula: down(sqrt((deceleration * reaction_time)^2 + 2 * deceleration * length) - deceleration * reaction_time, 0.1 km/t)
    rule: 7.1-1
    beside: true
  result:
    title: Højeste hastighed
    symbol: V
    unit: km/t
    bound: max
    cases:
      - when: length < lengths.v60.length
        none: Tabellen kræver mindst {{ lengths.v60.length }}, også ved lav hastighed.
        rule: 7.1-2
        note: 7.1-n2
      - {when: "atc and highest(lengths.length, length) > atc_speed", formula: atc_speed, rule: 7.1-6}
      - {formula: "highest(lengths.length, length)", rule: 7.1-2}
remarks:
  - when: formula < result
    warn: Tabellen tillader {{ result }}, men efter formlen rækker længden kun til {{ formula }}.
    note: 7.1-n1
  - when: atc and result = atc_speed
    say: Om længden rækker til mere end {{ atc_speed }}, afgøres af ATC-reglerne.
    rule: 7.1-6
  - when: result in atc_speed
    say: Har strækningen faste ATC-anlæg, er det ATC-reglerne, der bestemmer længden over {{ atc_speed }}.
    rule: 7.1-6
  - when: result = last(lengths.speed)
    say: Tabellen slutter ved {{ result }} og siger intet om højere hastigheder.
    note: 7.1-n2
stricter:
  - {assume: {atc: "yes"}}
example: {length: 600}
plot: {input: length, to: 1200 m, curve: formula, points: lengths.length}
rising: {result: length, formula: length}
inverts:
  - {step: formula, input: length, of: route-length.formula, for: speed}
  - {step: result, input: length, of: route-length, for: speed}
