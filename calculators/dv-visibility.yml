title: Synlighed af DV-signaler og andre endepunkter
about: Kravet til et DV-signal, røde lys på en sporstopper eller mærke "stop", hvor en indkørselstogvej ender.
at: 5.3.7-1
inputs:
  speed: {title: Indkørselshastighed, symbol: V, unit: km/t, max: 500}
  endpoint:
    title: Endepunkt
    options: {dwarf: DV-signal, buffer: Røde lys på sporstopper, marker: 'Mærke 17.12 "stop"'}
constants:
  rows: 5.3.7-1:endpoints
lookups:
  row:
    table: rows
    keys:
      endpoint:
        cells:
          DV-signal: endpoint = 'dwarf'
          Røde lys på sporstopper: endpoint = 'buffer'
          Mærke 17.12 "stop": endpoint = 'marker'
      speed: {or_next: speed}
steps:
  result:
    title: Krævet synlighed eller erkendelsesafstand
    symbol: E
    unit: m
    cases:
      - when: endpoint = 'dwarf' and not (given(row.visibility) or given(row.recognition))
        none: Et DV-signal må ikke være endepunkt ved {{ speed }}.
        rule: 5.3.7-1
        note: 5.3.7-n2
      - when: endpoint = 'marker' and not (given(row.visibility) or given(row.recognition))
        none: Mærke "stop" må ikke være endepunkt ved {{ speed }}.
        rule: 5.3.7-1
      - {when: given(row.visibility), formula: row.visibility, rule: 5.3.7-1}
      - {formula: row.recognition, rule: 5.3.7-1}
remarks:
  - when: given(row.recognition)
    say: Tallet er en erkendelsesafstand, som bestemmes efter afsnit 7.2.
    rule: 5.3.7-2
  - when: not (speed in rows.speed)
    warn: Skemaet dækker ikke {{ speed }}, så den strengere række for {{ rows.buffer_v75.speed }} er brugt.
    note: 5.3.7-n1
plot: {input: speed, to: 100 km/t}
rising: {result: speed}
