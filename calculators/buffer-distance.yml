title: Afstand til sporstopper
names: [sporstopperafstand]
about: Afstanden fra HKT-sløjfens ende til sporstopperen, når den højst må rammes med en given hastighed.
at: 14.2.3-b2
inputs:
  speed:
    title: Togets hastighed ved sløjfens ende
    names: [hastighed]
    symbol: V_1
    unit: km/t
    max: 500
    reject:
      - {when: speed < impact, say: "Hastigheden skal mindst være påkørselshastigheden, {{ impact }}."}
  impact: {title: Påkørselshastighed, symbol: V_2, unit: km/t, min: 0, max: 500, default: example_impact, names: [påkørselshastighed]}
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
  v2: {title: Påkørselshastighed i m/s, symbol: v_2, unit: m/s, formula: impact, rule: 14.2.3-b2}
  formula:
    title: Formlens værdi
    symbol: F
    unit: m
    formula: delay * v1 + v1^2 / (2 * deceleration) - v2^2 / (2 * deceleration) + antenna
    rule: 14.2.3-b2
  result: {title: Afstand til sporstopperen, symbol: A, unit: m, formula: "nearest(formula, 0.1 m)", rule: 14.2.3-b2}
remarks:
  - say: Formlen er baggrund og ikke et krav. Blindspor på S-banen dimensioneres efter Anl 01 01.
    rule: 14.2.3-1
  - when: speed >= example_speed and speed <= up(example_speed_ms, 1 km/t)
    warn: Dokumentets eksempel skriver {{ example_speed }}, men regner med {{ example_speed_ms }}, som er en højere hastighed.
    note: 14.2.3-n1
example: {speed: 30}
plot: {input: speed, to: 50 km/t}
rising: {result: [speed, delay, antenna]}
falling: {result: impact}
printed:
  - figure: 14.2.3-b2:speed_ms
    title: Togets hastighed i m/s
    formula: v1
    inputs: {speed: 14.2.3-b2:speed}
    differs: 14.2.3-n1
  - figure: 14.2.3-b2:impact_speed_ms
    title: "{{ example_impact }} i m/s"
    formula: v2
    inputs: {speed: 14.2.3-b2:speed}
  - figure: 14.2.3-b2:distance
    title: Eksemplets afstand, regnet fra km/t
    formula: formula
    inputs: {speed: 14.2.3-b2:speed}
    differs: 14.2.3-n1
  - figure: 14.2.3-b2:distance
    title: Eksemplets afstand, regnet fra m/s
    formula: formula
    inputs: {speed: 14.2.3-b2:speed_ms}
  - figure: 14.2.3-b1:length_gen4
    title: Afstanden for 4. generations tog
    formula: formula
    inputs: {speed: 14.2.3-b1:speed_gen4}
    differs: 14.2.3-n1
