title: Påkørselshastighed ved sporstopper
names: [påkørselshastighed]
about: Hastigheden, som sporstopperen rammes med, når den står en given afstand efter HKT-sløjfens ende.
at: 14.2.3-b2
inputs:
  speed: {title: Togets hastighed ved sløjfens ende, symbol: V_1, unit: km/t, max: 500, names: [hastighed]}
  distance: {title: Afstand til sporstopperen, symbol: A, unit: m, min: 0, max: 50000, names: [afstand]}
  delay: {title: Bremseindsatstid, symbol: B, unit: s, min: 0, max: 60, default: example_delay, names: [bremseindsatstid]}
  deceleration: {title: Retardation, help: Eksemplets værdi gælder 4. generations S-tog ved svagt fald., symbol: R, unit: m/s², max: 10, default: example_deceleration, names: [retardation]}
  antenna: {title: Afstand fra HKT-antennen, symbol: P, unit: m, min: 0, max: 100, default: example_antenna, names: [antenne]}
constants:
  example_speed: 14.2.3-b2:speed
  example_speed_ms: 14.2.3-b2:speed_ms
  example_impact: 14.2.3-b2:impact_speed
  example_delay: 14.2.3-b2:brake_delay
  example_deceleration: 14.2.3-b2:deceleration
  example_antenna: 14.2.3-b2:antenna_distance
steps:
  v1: {title: Togets hastighed i m/s, symbol: v_1, unit: m/s, formula: speed, rule: 14.2.3-b2}
  stopping:
    title: Vej til standsning
    symbol: S
    unit: m
    formula: delay * v1 + v1^2 / (2 * deceleration) + antenna
    rule: 14.2.3-b2
    beside: true
  formula:
    title: Formlens værdi
    symbol: F
    unit: km/t
    formula: nearest(sqrt(max(0, stopping - distance) * 2 * deceleration), 0.1 km/t)
    rule: 14.2.3-b2
  result: {title: Påkørselshastighed, symbol: V_2, unit: km/t, formula: "min(formula, speed)", rule: 14.2.3-b2}
remarks:
  - say: Formlen er baggrund og ikke et krav. Blindspor på S-banen dimensioneres efter Anl 01 01.
    rule: 14.2.3-1
  - when: distance >= stopping
    say: Toget standser før sporstopperen.
  - when: distance < delay * v1 + antenna
    warn: Toget når sporstopperen, før bremsen virker, og rammer den med fuld hastighed.
  - when: result > example_impact
    warn: Det er mere end de {{ example_impact }}, som sporstoppere sædvanligvis dimensioneres til.
    rule: 14.2.3-b1
  - when: speed >= example_speed and speed <= up(example_speed_ms, 1 km/t)
    warn: Dokumentets eksempel skriver {{ example_speed }}, men regner med {{ example_speed_ms }}, som er en højere hastighed.
    note: 14.2.3-n1
example: {speed: 30, distance: 40}
plot: {input: distance, to: 80 m}
rising: {result: speed}
falling: {result: distance}
inverts:
  - {step: formula, input: distance, of: buffer-distance.formula, for: impact}
