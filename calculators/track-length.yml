title: Længde af togvejsspor
names: [sporlængde]
about: Sporlængden til et tog af en given længde, med tillæggene for stationer med specielle forhold.
at: Anl-01-01-2
inputs:
  train: {title: Toglængde, symbol: T, unit: m, max: 5000, names: [toglængde]}
  sighting: {title: Afstand fra standsningssted til signal, symbol: A, unit: m, min: 0, max: 1000, default: usual_sighting, names: [signalafstand]}
  margin: {title: Standsningsmargen, symbol: M, unit: m, min: 0, max: 1000, default: usual_margin, names: [standsningsmargen]}
  overlap_inside: {title: Sikkerhedsafstanden skal ligge helt inde i sporet, names: [sikkerhedsafstand_i_sporet]}
  protects_neighbour: {title: Signalet ved endepunktet dækker også togveje i nabosporet, names: [dækker_nabospor]}
  speed:
    title: Indkørselshastighed
    names: [hastighed, indkørselshastighed]
    symbol: V
    unit: km/t
    max: 500
    when: overlap_inside or protects_neighbour
  overlap:
    title: Sikkerhedsafstand efter afsnit 7.2
    names: [sikkerhedsafstand]
    help: Uden dette tal bruges planens tabel.
    symbol: S_7.2
    unit: m
    max: 1000
    optional: true
    when: overlap_inside or protects_neighbour
constants:
  allowance: Anl-01-01-2:allowance
  usual_sighting: Anl-01-01-5:sighting
  usual_margin: Anl-01-01-7:stopping_margin
  each_end: Anl-01-01-9:each_end
  both_ends: Anl-01-01-9:both_ends
  overlaps: Anl-01-01-15:overlap
  fast: Anl-01-01-16:speed
  general: 7.2-5:overlap
  locked: 7.2-12:length
steps:
  usual:
    title: Almindeligt tillæg
    symbol: N
    unit: m
    beside: true
    cases:
      - {when: sighting = usual_sighting and margin = usual_margin, formula: allowance, rule: Anl-01-01-2}
      - {formula: sighting + margin + both_ends, rule: Anl-01-01-9}
  needed:
    title: Sikkerhedsafstand
    symbol: S
    unit: m
    when: (overlap_inside or protects_neighbour) and (given(overlap) or not (speed in fast))
    beside: true
    cases:
      - {when: given(overlap) and speed in fast, formula: overlap, rule: Anl-01-01-16}
      - when: given(overlap) and not (speed in fast)
        formula: max(overlap, lookup(overlaps.length, speed))
        rule: Anl-01-01-15
      - {when: not given(overlap), formula: "lookup(overlaps.length, speed)", rule: Anl-01-01-15}
  result:
    title: Sporlængde
    symbol: L
    unit: m
    bound: min
    cases:
      - when: (overlap_inside or protects_neighbour) and not given(needed)
        none: Over {{ fast }} skal sikkerhedsafstanden først findes efter afsnit 7.2 og angives her.
        rule: Anl-01-01-16
      - when: given(overlap) and speed in fast and overlap < locked
        none: Afsnit 7.2 tillader ikke en sikkerhedsafstand under {{ locked }}.
        rule: 7.2-12
      - {when: not overlap_inside and not protects_neighbour, formula: train + usual, rule: Anl-01-01-2}
      - {when: overlap_inside and not protects_neighbour, formula: train + usual + needed, rule: Anl-01-01-15}
      - {when: not overlap_inside and protects_neighbour, formula: train + usual + needed, rule: Anl-01-01-17}
      - when: overlap_inside and protects_neighbour
        formula: train + usual + 2 * needed
        say: De to tillæg er lagt sammen. Sammenhold længden med fig. 6 i Banedanmarks udgave.
        rule: Anl-01-01-17
        note: Anl-01-01-n4
  added:
    title: Særlige tillæg i alt
    symbol: S_T
    unit: m
    when: given(needed) and given(result)
    formula: result - train - usual
    rule: Anl-01-01-15
remarks:
  - when: sighting < usual_sighting
    warn: Mindre end {{ usual_sighting }} foran signalet kræver signalkommissionens godkendelse.
    rule: Anl-01-01-6
  - when: margin < usual_margin
    warn: En standsningsmargen under {{ usual_margin }} skal bygge på en vurdering af stationens tog.
    rule: Anl-01-01-8
  - when: given(needed) and not given(overlap) and not (speed in overlaps.speed)
    say: Planen nævner ikke {{ speed }}, så nærmeste højere række er brugt.
    rule: Anl-01-01-15
  - when: given(needed) and not given(overlap)
    say: Kontrollér tillægget mod afsnit 7.2, som kan kræve mere ved kort erkendelsesafstand og på S-banen.
    note: Anl-01-01-n3
  - when: overlap < needed
    warn: Planen kræver {{ needed }} ved denne hastighed, så de angivne {{ overlap }} er ikke brugt.
    rule: Anl-01-01-15
  - when: given(result) and speed in fast and overlap < general.high.length
    warn: Over {{ fast }} kræver afsnit 7.2 normalt mindst {{ general.high.length }}. Mindre forudsætter gensidig spærring eller tilfældene i regel 7.2-21.
    rule: 7.2-12
stricter:
  - {assume: {overlap_inside: "yes"}}
  - {assume: {protects_neighbour: "yes"}}
example: {train: 750}
plot: {input: train, to: 1000 m}
rising: {result: [train, overlap, sighting, margin]}
printed:
  - figure: Anl-01-01-2:allowance
    title: Tillægget som sum af sine tre dele
    formula: usual_sighting + usual_margin + both_ends
    inputs: {train: 1}
  - figure: Anl-01-01-9:both_ends
    title: Pladsen i sporets to ender
    formula: 2 * each_end
    inputs: {train: 1}
