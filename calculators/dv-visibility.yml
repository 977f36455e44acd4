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
steps:
  result:
    title: Krævet synlighed eller erkendelsesafstand
    symbol: E
    unit: m
    cases:
      - when: endpoint = 'dwarf' and speed > rows.dwarf_v60.speed.max
        none: Et DV-signal må ikke være endepunkt ved {{ speed }}.
        rule: 5.3.7-1
        note: 5.3.7-n2
      - when: endpoint = 'marker' and speed > rows.marker_v40.speed
        none: Mærke "stop" må ikke være endepunkt ved {{ speed }}.
        rule: 5.3.7-1
      - {when: endpoint = 'dwarf' and speed in rows.dwarf_v40.speed, formula: rows.dwarf_v40.visibility, rule: 5.3.7-1}
      - {when: endpoint = 'dwarf' and speed in rows.dwarf_v60.speed, formula: rows.dwarf_v60.recognition, rule: 5.3.7-1}
      - {when: endpoint = 'buffer' and speed in rows.buffer_v40.speed, formula: rows.buffer_v40.visibility, rule: 5.3.7-1}
      - {when: endpoint = 'buffer' and speed in rows.buffer_v60.speed, formula: rows.buffer_v60.recognition, rule: 5.3.7-1}
      - {when: endpoint = 'buffer' and speed > rows.buffer_v60.speed.max, formula: rows.buffer_v75.recognition, rule: 5.3.7-1}
      - {when: endpoint = 'marker', formula: rows.marker_v40.visibility, rule: 5.3.7-1}
remarks:
  - when: given(result) and speed > rows.dwarf_v40.speed
    say: Tallet er en erkendelsesafstand, som bestemmes efter afsnit 7.2.
    rule: 5.3.7-2
  - when: not (speed in rows.speed)
    warn: Skemaet dækker ikke {{ speed }}, så den strengere række for {{ rows.buffer_v75.speed }} er brugt.
    note: 5.3.7-n1
plot: {input: speed, to: 100 km/t}
rising: {result: speed}
