title: Resterende uopmærksomhedstid
names: [uopmærksomhedstid]
about: Hvor meget af uopmærksomhedstiden der er tilbage ved en given synlighed.
at: 5.2-b5
inputs:
  speed: {title: Hastighed mod signalet, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  visibility: {title: Synlighed, symbol: S, unit: m, min: 0, max: 50000, default: least, names: [synlighed]}
constants:
  observation_time: 5.2-b2:observation_time
  inattention_time: 5.2-b2:inattention_time
  near: 5.1.1-4:near
  least: 5.2-4:visibility
  remaining: 5.2-b5:remaining
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 5.2-b2}
  seen:
    title: Tid, hvor signalet kan ses
    symbol: t_S
    unit: s
    formula: max(0, visibility - near) / v
    rule: 5.2-b2
    beside: true
  formula:
    title: Formlens værdi
    symbol: F
    unit: s
    formula: seen - (observation_time - inattention_time)
    rule: 5.2-b5
  result:
    title: Resterende uopmærksomhedstid
    symbol: t
    unit: s
    formula: down(formula, 0.01 s)
    rule: 5.2-b5
remarks:
  - say: Tallet er ikke et krav. Regnestykket er udledt af dokumentets tabel og rundet ned som den.
    note: 5.2-n3
  - when: formula >= inattention_time
    say: Hele uopmærksomhedstiden på {{ inattention_time }} er til rådighed.
  - when: visibility < least
    warn: Reglen om at se bort fra uopmærksomhedstiden forudsætter mindst {{ least }} synlighed.
    rule: 5.2-4
  - when: formula < 0 s
    warn: Selv uden uopmærksomhed er der for kort tid til at iagttage signalet.
    rule: 5.2-4
example: {speed: 160}
plot: {input: speed, to: 200 km/t, points: remaining.time}
rising: {result: visibility}
falling: {result: speed}
printed:
  - {figure: "5.2-b5:remaining.speed_ms", title: Hastighed i m/s, formula: v, inputs: {speed: .speed}}
  - figure: 5.2-b5:remaining.time
    formula: formula
    inputs: {speed: .speed}
    differs: {v140: 5.2-n3}
