title: Synlighed af pilmærket
names: [pilmærke]
about: Hvor langt mærke 11.5 skal kunne ses uden afbrydelse.
at: 5.3.9.3-1
inputs:
  speed: {title: Højeste hastighed før mærket, symbol: V, unit: km/t, max: 500, names: [hastighed]}
constants:
  time: 5.3.9.3-1:time
  rounding: 5.3.9.3-1:step
  distances: 5.3.9.3-1:distances
  method_time: 5.3.9.1-1:time
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 5.3.9.3-2}
  formula:
    title: Vejen på {{ time }}, rundet op
    symbol: F
    unit: m
    bound: min
    formula: up(v * time, rounding)
    rule: 5.3.9.3-1
    beside: true
  result:
    title: Uafbrudt synlighed
    symbol: S
    unit: m
    bound: min
    cases:
      - {when: speed in distances.speed, formula: "lookup(distances.visibility, speed)", rule: 5.3.9.3-1}
      - when: not (speed in distances.speed)
        formula: v * method_time
        say: Skemaet har ikke {{ speed }}, så metoden med {{ method_time }} kan bruges. Den giver mere end de {{ time }}, som reglen kræver.
        rule: 5.3.9.3-3
        note: 5.3.9.3-n1
example: {speed: 100}
plot: {input: speed, to: 140 km/t, curve: formula, points: distances.visibility}
# The result itself dips at the printed speeds, which follow a shorter time.
rising: {formula: speed}
printed:
  - {figure: "5.3.9.3-1:distances.visibility", formula: formula, inputs: {speed: .speed}, round: up}
