title: Synlighed af DV-signaler og andre endepunkter
names: [dv-synlighed]
about: Kravet til et DV-signal, røde lys på en sporstopper eller mærke "stop", hvor en indkørselstogvej ender.
at: 5.3.7-1
inputs:
  speed: {title: Indkørselshastighed, symbol: V, unit: km/t, max: 500, names: [hastighed, indkørselshastighed]}
  endpoint:
    title: Endepunkt
    names: [endepunkt]
    options:
      dwarf: {title: DV-signal, names: [dv, dværgsignal]}
      buffer: {title: Røde lys på sporstopper, names: [sporstopper]}
      marker: {title: 'Mærke 17.12 "stop"', names: [stopmærke]}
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
    bound: min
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
stricter:
  - {assume: {endpoint: marker}}
example: {speed: 60}
plot: {input: speed, to: 100 km/t}
rising: {result: speed}
