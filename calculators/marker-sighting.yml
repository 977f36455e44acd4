title: Synlighed af mærker
names: [mærkesynlighed]
about: Hvor langt et afstandsmærke eller mærke 17.5 skal kunne ses.
at: [5.13.2-5, 10.3.3-4]
presets: {10.3.3-4: {marker: halt}}
inputs:
  speed: {title: Højeste hastighed foran mærket, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  marker:
    title: Mærke
    names: [mærke]
    options:
      distance: {title: Afstandsmærke, names: [afstandsmærke]}
      halt: {title: Mærke 17.5 (holdested), names: [holdested]}
constants:
  distance_time: 5.13.2-5:sighting_time
  distance_table: 5.13.2-5:sighting
  halt_time: 10.3.3-4:sighting_time
  halt_table: 10.3.3-4:visibility
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 5.13.2-6}
  formula:
    title: Formlens værdi
    symbol: F
    unit: m
    beside: true
    cases:
      - {when: marker = 'distance', formula: v * distance_time, rule: 5.13.2-5}
      - {when: marker = 'halt', formula: v * halt_time, rule: 10.3.3-4}
  result:
    title: Krævet synlighed
    symbol: S
    unit: m
    bound: min
    cases:
      - when: marker = 'distance' and speed in distance_table.speed
        formula: lookup(distance_table.distance, speed)
        rule: 5.13.2-5
      - when: marker = 'halt' and speed in halt_table.speed
        formula: lookup(halt_table.distance, speed)
        rule: 10.3.3-4
      - when: marker = 'distance' and not (speed in distance_table.speed)
        formula: up(formula, 1 m)
        say: Tabellen har ikke {{ speed }}. Svaret er vejen på {{ distance_time }}, rundet op til hele meter.
        rule: 5.13.2-5
      - when: marker = 'halt' and not (speed in halt_table.speed)
        formula: up(formula, 1 m)
        say: Tabellen har ikke {{ speed }}. Svaret er vejen på {{ halt_time }}, rundet op til hele meter.
        rule: 10.3.3-4
remarks:
  - when: marker = 'distance' and result < formula
    warn: Tabellens {{ result }} er lidt mindre end de {{ formula }}, som {{ distance_time }} svarer til.
    note: 5.13.2-n1
  - when: marker = 'halt' and result < formula
    warn: Tabellens {{ result }} er lidt mindre end de {{ formula }}, som {{ halt_time }} svarer til.
    note: 10.3.3-n1
example: {speed: 120}
plot: {input: speed, to: 200 km/t, curve: formula, points: distance_table.distance}
# The result itself dips at 160 km/t, where the table rounds down.
rising: {formula: speed}
printed:
  - figure: 5.13.2-5:sighting.distance
    formula: formula
    inputs: {speed: .speed}
    round: up
    differs: {v160: 5.13.2-n1}
  - figure: 10.3.3-4:visibility.distance
    formula: formula
    inputs: {speed: .speed, marker: halt}
    round: up
    differs: {v160: 10.3.3-n1}
