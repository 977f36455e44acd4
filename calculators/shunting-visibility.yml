title: Synlighed ved rangering
names: [rangersynlighed]
about: Kravet til et DV-signal, røde lys på en sporstopper eller mærke "stop", hvor ingen indkørselstogvej ender.
at: 5.3.7-6
inputs:
  endpoint:
    title: Signal eller mærke
    names: [endepunkt]
    options:
      dwarf: {title: DV-signal, names: [dv, dværgsignal]}
      buffer: {title: 'Sporstopperlys eller mærke "stop"', names: [sporstopper]}
  interlocked:
    title: DV-signalet har de tekniske afhængigheder i afsnit 7.5.3.1
    names: [afhængigheder]
    when: endpoint = 'dwarf'
  speed: {title: Største rangerhastighed, symbol: V, unit: km/t, max: 500, when: not interlocked, names: [hastighed, rangerhastighed]}
  distance:
    title: Afstand til farepunktet
    names: [afstand]
    symbol: A
    unit: m
    min: 0
    max: 50000
    when: endpoint = 'dwarf' and not interlocked
constants:
  least: 5.3.7-3:visibility
  sums: 5.3.7-4:sums
  stops: 5.3.7-6:shunting
steps:
  total:
    title: Krævet sum af synlighed og afstand
    symbol: K
    unit: m
    when: endpoint = 'dwarf' and not interlocked and speed <= last(sums.speed)
    formula: lookup(sums.sum, speed)
    rule: 5.3.7-4
    beside: true
  rest:
    title: Summen minus afstanden
    symbol: R
    unit: m
    when: endpoint = 'dwarf' and not interlocked and speed <= last(sums.speed)
    formula: total - distance
    rule: 5.3.7-4
  result:
    title: Krævet synlighed
    symbol: S
    unit: m
    bound: min
    cases:
      - when: endpoint = 'buffer' and speed > last(stops.speed)
        none: Skemaerne har ingen række til så høj en rangerhastighed.
        rule: 5.3.7-6
        note: 5.3.7-n3
      - when: not interlocked and speed > last(sums.speed)
        none: Skemaerne har ingen række til så høj en rangerhastighed.
        rule: 5.3.7-4
        note: 5.3.7-n3
      - {when: interlocked, formula: least, rule: 5.3.7-3}
      - {when: not interlocked and endpoint = 'buffer', formula: "lookup(stops.visibility, speed)", rule: 5.3.7-6}
      - {when: not interlocked and endpoint = 'dwarf' and rest < least, formula: least, rule: 5.3.7-3}
      - {formula: rest, rule: 5.3.7-4}
remarks:
  - when: given(result) and not printed(sums.speed, speed)
    say: Skemaet har ikke {{ speed }}, så nærmeste højere række er brugt.
    note: 5.3.7-n3
  - when: rest < least
    say: Et DV-signal skal altid kunne ses på mindst {{ least }}.
    rule: 5.3.7-3
stricter:
  - {assume: {endpoint: buffer}}
example: {speed: 40, distance: 50}
plot: {input: speed, to: 40 km/t, curve: total, points: sums.sum}
rising: {rest: speed}
falling: {rest: distance}
