# What the page of each object asks and answers. docs/objects.md explains the fields.
constants:
  distant_visibility: 5.3.1-1:visibility
  low_speed: 5.2-3:low_speed
  unannounced_speed: 5.3.2-4:speed
  slow: 5.3.10-1:speed
  reach: 5.2-1:range
  pu_rows: 5.3.3.1-3:distances
  endpoints: 5.3.7-1:endpoints
  hkt_marker_visibility: 5.3.8-1:visibility
  old_marker_visibility: 15.4.2-1:visibility
  vi_colour: 15.3.5-4:visibility
  vi_white: 15.3.5-5:visibility
  vm_high: 15.6.3-2:high
  vm_low: 15.6.3-2:low
  hkt_overlap: 7.2-19:length
  shared_overlap: 7.2.1-4:length
  to_points: 5.4.2-18:distance
  to_points_shunting: 5.4.2-24:distance
  to_danger: 10.2.3-4:distance

situation:
  endpoint:
    title: Togvejens endepunkt
    options:
      pu: PU- eller VU-signal i en indkørselstogvej
      dwarf: DV-signal i en indkørselstogvej
      other: U-signal eller mærke "stop" i en indkørselstogvej
      block: SI- eller SU-signal
      line: Hovedsignal efter fri bane
      tus: Endepunkt for en TUS-togvej
      buffer: Sporstopper
  entry_end: {title: Endepunkt for en indkørselstogvej}
  tus: {title: Alle indkørselstogveje hertil er TUS-togveje}
  s_route_end: {title: Endepunkt for en S-togvej}
  through: {title: Signalet kan vise "kør igennem"}
  high: {title: Signalet er et højt signal}
  at_buffer: {title: Mærket står foran en sporstopper}
  existing: {title: Mærket og sporstopperen findes allerede}
  line_speed: {title: Strækningshastighed, unit: km/t, max: 500}
  approach_speed:
    title: Hastighed frem mod signalet
    help: Kun lavere end strækningshastigheden, hvis togene er nede på den senest i synlighedsafstanden.
    unit: km/t
    max: 500
    reject:
      - {when: approach_speed > line_speed, say: Hastigheden kan ikke være over strækningshastigheden.}
  route_speed:
    title: Største hastighed i togvejen hen til endepunktet
    help: For en indkørselstogvej er det indkørselshastigheden.
    unit: km/t
    max: 500
  block_speed:
    title: Største hastighed på strækningen fra det foregående hovedsignal
    unit: km/t
    max: 500
    reject:
      - {when: block_speed < approach_speed, say: Hastigheden kan ikke være under hastigheden frem mod signalet.}
  start_speed: {title: Største hastighed forbi signalet ved togvejens begyndelse, unit: km/t, max: 500}
  shunting_speed: {title: Største rangerhastighed, unit: km/t, max: 500}
  marker_speed: {title: Største hastighed på stykket før mærket, unit: km/t, max: 500}
  crossing_speed: {title: Største hastighed efter pilmærket, unit: km/t, max: 500}
  section_speed: {title: Største hastighed gennem afsnittet, unit: km/t, max: 500}
  warning_speed: {title: Største hastighed frem mod overgangen, unit: km/t, max: 500}
  atc:
    title: ATC på strækningen
    options: {"no": Ingen, stop: ATC Togstop, full: Fast ATC}
  hkt: {title: S-bane med fuldstændig HKT}
  announced: {title: Afstandsmærker eller F-signal foran signalet}
  passengers: {title: Stationen har planmæssig passagerudveksling}
  mutual_locking: {title: Gensidig spærring mellem ind- og udkørselstogveje}
  shared: {title: Fælles sikkerhedsafstand for et U- eller VU-signal og det modsatte I-signal}
  interlocked: {title: DV-signalet har de tekniske afhængigheder i afsnit 7.5.3.1}
  shunting: {title: Der rangeres normalt i hovedsporene}
  jointless: {title: Afsnittet er en stødløs sporisolation}
  isolation_12:
    title: Er afsnittet "isolation 12"?
    options: {"no": Nej, new: 'Ja, i et nyanlæg', existing: 'Ja, i et bestående anlæg'}
  danger_distance: {title: Målt afstand til farepunktet, unit: m, min: 0, max: 50000}
  visibility:
    title: Målt synlighed
    help: Er et signals synlighed afbrudt, tæller kun stykker inden for {{ reach }}.
    unit: m
    min: 0
    max: 50000
  recognition:
    title: Målt erkendelsesafstand
    help: Regnes fra det sted, hvor togvejen og dens endepunkt ses entydigt (regel 7.2-9).
    unit: m
    min: 0
    max: 50000
    reject:
      - {when: recognition > visibility, say: Erkendelsesafstanden kan ikke være længere end synligheden.}
  white_visibility: {title: Målt synlighed af det hvide lys, unit: m, min: 0, max: 50000}
  marker_visibility: {title: Målt synlighed af mærket, unit: m, min: 0, max: 50000}
  arrow_visibility: {title: Målt uafbrudt synlighed af pilmærket, unit: m, min: 0, max: 50000}
  crossing_visibility: {title: Målt samlet synlighed fra pilmærket, unit: m, min: 0, max: 50000}
  unbroken_visibility: {title: Målt uafbrudt synlighed fra pilmærket, unit: m, min: 0, max: 50000}
  fault_visibility: {title: Målt synlighed af uordenssignalet, unit: m, min: 0, max: 50000}
  overlap: {title: Målt sikkerhedsafstand, unit: m, min: 0, max: 50000}
  points_distance: {title: Målt afstand til frispormærke eller tungespids, unit: m, min: 0, max: 50000}
  route_length: {title: Målt togvejslængde, unit: m, min: 0, max: 50000}
  section_length: {title: Målt længde af afsnittet, unit: m, min: 0, max: 50000}
  warning_distance: {title: Målt tændeafstand, unit: m, min: 0, max: 50000}

reliefs:
  reduced:
    when: approach_speed in low_speed or atc = 'full'
    calculator: sighting-distance
    step: reduced
    inputs: {speed: approach_speed}
    fixed: {visibility: "", unannounced: "no"}
  low_speed_area:
    when: (atc = 'full' or hkt) and approach_speed in slow
    calculator: low-speed-visibility
    inputs: {speed: approach_speed}
    fixed: {vi_signal: "no"}
  low_speed_vi:
    when: hkt and approach_speed in slow
    calculator: low-speed-visibility
    inputs: {speed: approach_speed}
    fixed: {vi_signal: "yes"}

questions:
  main_sighting:
    title: Synlighed
    for: [i-signal, si-signal, su-signal, u-signal, am-signal, ds-signal]
    measured: visibility
    calculator: sighting-distance
    inputs: {speed: approach_speed}
    fixed: {visibility: "", unannounced: "no"}
    reliefs: [reduced, low_speed_area]
    remarks:
      - {say: "Ligger hastigheden under strækningshastigheden, skal togene være nede på den senest i synlighedsafstanden.", rule: 5.3.2-7}
    cases:
      - for: [i-signal, am-signal, ds-signal]
        inputs:
          unannounced: approach_speed in unannounced_speed and not announced and line_speed in unannounced_speed
      - for: u-signal
        when: not (through or entry_end)
        exempt: Skemaet i afsnit 5.3.2 skal tilstræbes overholdt, men er ikke et krav til et U-signal, der kun kan vise "kør", og hvor ingen indkørselstogvej ender.
        rule: 5.3.5-2
      - for: [si-signal, su-signal, u-signal]

  pu_sighting:
    title: Synlighed eller erkendelsesafstand
    for: [pu-signal, vu-signal, tu-signal]
    measured: recognition
    calculator: pu-visibility
    inputs:
      speed: route_speed
      overlap: overlap
      no_passenger_exchange: not passengers
      mutual_locking: mutual_locking
    fails: [5.3.3.1-3, 5.3.3.2-3, 7.2-12]
    # The doubt concerns the overlap, and that question shows it.
    ignores: 5.3.3.2-n1
    reliefs: low_speed_area
    cases:
      - for: [pu-signal, tu-signal]
        when: not entry_end
        exempt: Skemaerne gælder kun endepunktet for en indkørselstogvej. Se dog kravet om udsyn fra standsningsstedet.
        rule: 5.3.3.1-2
      - for: vu-signal
        when: not entry_end
        exempt: Kravene til PU-signaler skal tilstræbes overholdt, men er ikke et krav til et VU-signal, hvor ingen indkørselstogvej ender.
        rule: 5.3.6-3
      - for: pu-signal
        when: tus and route_speed <= pu_rows.v40.speed
        measured: visibility
        fixed: {overlap: ""}
      - for: [pu-signal, vu-signal]
        when: route_speed <= pu_rows.v40.speed
        measured: visibility
      - for: [pu-signal, vu-signal]
      - for: tu-signal
        when: route_speed <= pu_rows.v40.speed
        measured: visibility
        fixed: {no_passenger_exchange: "no"}
      - for: tu-signal
        fixed: {no_passenger_exchange: "no"}

  end_sighting:
    title: Synlighed eller erkendelsesafstand for indkørende tog
    for: [dv-signal, sporstopper, stopmaerke]
    measured: recognition
    calculator: dv-visibility
    inputs: {speed: route_speed}
    fails: 5.3.7-1
    cases:
      - when: not entry_end
        exempt: Skemaet gælder kun endepunktet for en indkørselstogvej.
        rule: 5.3.7-1
      - for: dv-signal
        when: route_speed in endpoints.dwarf_v40.speed
        measured: visibility
        fixed: {endpoint: dwarf}
        reliefs: low_speed_area
      - {for: dv-signal, fixed: {endpoint: dwarf}, reliefs: low_speed_area}
      - for: sporstopper
        when: route_speed in endpoints.buffer_v40.speed
        measured: visibility
        fixed: {endpoint: buffer}
      - {for: sporstopper, fixed: {endpoint: buffer}}
      - for: stopmaerke
        when: not (route_speed in endpoints.marker_v40.speed) and at_buffer and existing
        measured: visibility
        figure: old_marker_visibility
        rule: 15.4.2-1
      - {for: stopmaerke, measured: visibility, fixed: {endpoint: marker}}

  shunting_sighting:
    title: Synlighed ved rangering
    for: [dv-signal, sporstopper, stopmaerke]
    measured: visibility
    calculator: shunting-visibility
    inputs: {speed: shunting_speed}
    cases:
      - for: dv-signal
        when: entry_end and interlocked
        exempt: Summen af synlighed og afstand til farepunktet kræves ikke, når signalet har de tekniske afhængigheder.
        rule: 5.3.7-4
      - for: dv-signal
        inputs: {interlocked: interlocked, distance: danger_distance}
        fixed: {endpoint: dwarf}
      - for: [sporstopper, stopmaerke]
        when: entry_end
        exempt: Skemaet gælder kun, hvor ingen hovedtogvej ender.
        rule: 5.3.7-6
      - for: [sporstopper, stopmaerke]
        fixed: {endpoint: buffer, interlocked: "no", distance: ""}

  distant_sighting:
    title: Synlighed
    for: f-signal
    measured: visibility
    figure: distant_visibility
    rule: 5.3.1-1
    reliefs: low_speed_area

  vi_sighting:
    title: Synlighed af det farvede lys
    for: vi-signal
    measured: visibility
    figure: vi_colour
    rule: 15.3.5-4
    reliefs: low_speed_vi

  vi_white_sighting:
    title: Synlighed af det hvide lys
    for: vi-signal
    measured: white_visibility
    figure: vi_white
    rule: 15.3.5-5

  vm_sighting:
    title: Synlighed
    for: vm-signal
    measured: visibility
    rule: 15.6.3-2
    cases:
      - {when: high, figure: vm_high}
      - {figure: vm_low}

  hkt_marker_sighting:
    title: Synlighed af et HKT-standsningsmærke
    for: standsningsmaerke
    measured: marker_visibility
    figure: hkt_marker_visibility
    rule: 5.3.8-1

  marker_sighting:
    title: Synlighed
    for: [afstandsmaerke, timeglas]
    measured: marker_visibility
    calculator: marker-sighting
    inputs: {speed: marker_speed}
    cases:
      - {for: afstandsmaerke, fixed: {marker: distance}, cleared_by: {5.13.2-n1: formula}}
      - {for: timeglas, fixed: {marker: halt}, cleared_by: {10.3.3-n1: formula}}

  crossing_sighting:
    title: Samlet synlighed af overkørselssignalet
    for: overkoersel
    measured: crossing_visibility
    calculator: crossing-visibility
    inputs: {speed: crossing_speed}
    fixed: {signal: crossing}

  crossing_unbroken:
    title: Uafbrudt synlighed af overkørselssignalet
    for: overkoersel
    measured: unbroken_visibility
    calculator: crossing-visibility
    step: unbroken
    inputs: {speed: crossing_speed}
    fixed: {signal: crossing}

  fault_sighting:
    title: Synlighed af uordenssignalet
    for: overkoersel
    measured: fault_visibility
    calculator: crossing-visibility
    fixed: {signal: fault, speed: ""}
    remarks:
      - {say: "Et dubleret signal og et signal bag et O-mærke har egne regler, se regel 5.3.9.2-3 og regel 5.3.9.2-5."}

  arrow_sighting:
    title: Synlighed af pilmærket (mærke 11.5)
    for: [overkoersel, andet-maerke]
    measured: arrow_visibility
    calculator: arrow-marker
    step: formula
    inputs: {speed: marker_speed}
    doubts: 5.3.9.3-n1
    cleared_by: {5.3.9.3-n1: result}

  line_overlap:
    title: Sikkerhedsafstand bag signalet
    for: [i-signal, am-signal]
    measured: overlap
    calculator: overlap
    inputs: {speed: block_speed, hkt: hkt}
    fixed: {endpoint: line, recognition: "", no_passenger_exchange: "no", mutual_locking: "no", s_routes_only: "no", shared: "no", opposite: ""}
    doubts: 7.2-n1
    remarks:
      - {when: not (atc = 'no'), warn: "Med ATC gælder desuden de strengere regler i ATC anlægsbestemmelser, som ikke er kontrolleret her.", rule: 7.2-3}
    cases:
      - {for: i-signal, when: shared, figure: shared_overlap, rule: 7.2.1-4}
      - {for: [i-signal, am-signal]}

  signal_overlap:
    title: Sikkerhedsafstand
    for: [pu-signal, vu-signal, dv-signal, u-signal, si-signal, su-signal, stopmaerke]
    measured: overlap
    calculator: overlap
    inputs: {speed: route_speed, hkt: hkt, mutual_locking: mutual_locking}
    fixed: {endpoint: entry, recognition: "", no_passenger_exchange: "no", s_routes_only: "no", shared: "no", opposite: ""}
    cleared_by: {5.3.3.2-n1: paired}
    remarks:
      - {when: not (atc = 'no'), warn: "Med ATC gælder desuden de strengere regler i ATC anlægsbestemmelser, som ikke er kontrolleret her.", rule: 7.2-3}
    cases:
      - for: [si-signal, su-signal]
        fixed: {endpoint: block, mutual_locking: "no"}
      - for: [pu-signal, vu-signal, dv-signal, u-signal]
        when: not entry_end and hkt and s_route_end
        figure: hkt_overlap
        rule: 7.2-19
      - for: [pu-signal, vu-signal, dv-signal, u-signal, stopmaerke]
        when: not entry_end
        exempt: Længderne gælder her kun bag endepunktet for en indkørselstogvej.
        rule: 7.2-6
      # Only the lowest column of 5.3.3 allows a route without overlap.
      - {for: pu-signal, when: tus and route_speed <= pu_rows.v40.speed, fixed: {endpoint: tus}}
      - for: pu-signal
        inputs: {recognition: recognition, no_passenger_exchange: not passengers}
        fails: [7.2-7, 7.2-10]
        ignores: 7.2-n3
      - for: vu-signal
        inputs: {recognition: recognition, no_passenger_exchange: not passengers, shared: shared}
        # 5.3.6-2 gives a VU signal the tables of 5.3.3, which repeat these rows.
        borrows: [7.2-7, 7.2-10]
        fails: [7.2-7, 7.2-10]
        ignores: 7.2-n3
      - for: dv-signal
        inputs: {recognition: recognition, no_passenger_exchange: not passengers}
        fails: [7.2-7, 7.2-10, 7.2-n3]
      - {for: u-signal, inputs: {shared: shared}, ignores: [7.2-7, 7.2-11]}
      - {for: stopmaerke, when: at_buffer, fixed: {endpoint: buffer}}
      - {for: stopmaerke, ignores: [7.2-7, 7.2-11]}

  route_overlap:
    title: Sikkerhedsafstand
    for: [sikkerhedsafstand, togvejsendepunkt, hovedtogvej]
    measured: overlap
    calculator: overlap
    inputs: {speed: route_speed, hkt: hkt, mutual_locking: mutual_locking}
    fixed: {endpoint: entry, recognition: "", no_passenger_exchange: "no", s_routes_only: "no", shared: "no", opposite: ""}
    cleared_by: {5.3.3.2-n1: paired}
    remarks:
      - {when: not (atc = 'no'), warn: "Med ATC gælder desuden de strengere regler i ATC anlægsbestemmelser, som ikke er kontrolleret her.", rule: 7.2-3}
    cases:
      - when: endpoint = 'pu' or (endpoint = 'tus' and route_speed > pu_rows.v40.speed)
        inputs: {recognition: recognition, no_passenger_exchange: not passengers, shared: shared}
        fails: [7.2-7, 7.2-10]
        ignores: 7.2-n3
      - when: endpoint = 'dwarf'
        inputs: {recognition: recognition, no_passenger_exchange: not passengers}
        fails: [7.2-7, 7.2-10, 7.2-n3]
      - {when: endpoint = 'other', inputs: {shared: shared}, ignores: [7.2-7, 7.2-11]}
      - {when: endpoint = 'block', fixed: {endpoint: block, mutual_locking: "no"}}
      - {when: endpoint = 'line' and shared, figure: shared_overlap, rule: 7.2.1-4}
      - {when: endpoint = 'line', fixed: {endpoint: line, mutual_locking: "no"}, doubts: 7.2-n1}
      - {when: endpoint = 'tus', fixed: {endpoint: tus}}
      - {fixed: {endpoint: buffer}}

  entry_to_points:
    title: Afstand til det yderste sporskifte
    for: i-signal
    measured: points_distance
    cases:
      - {when: shunting, figure: to_points_shunting, rule: 5.4.2-24}
      - {figure: to_points, rule: 5.4.2-18}

  cover_distance:
    title: Afstand til farepunktet
    for: ds-signal
    measured: danger_distance
    figure: to_danger
    rule: 10.2.3-4
    remarks:
      - {say: "Tallet gælder ikke afstanden til en overkørsel, som signalet er opstillet for at dække.", rule: 10.2.4-3}

  route:
    title: Togvejslængde
    for: [hovedtogvej, linjeblok, i-signal, si-signal, am-signal]
    measured: route_length
    calculator: route-length
    inputs: {speed: start_speed, atc: atc = 'full'}
    cleared_by: {7.1-n1: formula}
    remarks:
      - {when: hkt, warn: Tallet gælder kørsel på ydre signaler. Mellem HKT-mærker gælder en anden forskrift., rule: 7.1-5}

  distant_position:
    title: Normal afstand til hovedsignalet
    for: f-signal
    calculator: f-signal-position
    inputs: {speed: line_speed}
    fixed: {shift: "", spacing: ""}

  detection:
    title: Længde af afsnittet
    for: [togdetektering, sporisolation, akseltaeller]
    measured: section_length
    calculator: detection-length
    inputs: {speed: section_speed, isolation_12: isolation_12, jointless: jointless}
    cases:
      - {for: akseltaeller, fixed: {jointless: "no"}}
      - {for: sporisolation}
      - {for: togdetektering, borrows: 4.2-2}

  warning:
    title: Tændeafstand
    for: varslingsanlaeg
    measured: warning_distance
    calculator: warning-distance
    inputs: {speed: warning_speed}
    fixed: {profile: ""}
    fails: 5.11.2-1

# Calculators that a page links to, besides those that its questions use.
calculators:
  speed-for-visibility: [i-signal, si-signal, su-signal, u-signal, am-signal, ds-signal]
  speed-for-overlap: [sikkerhedsafstand, si-signal, su-signal]
  route-length: [u-signal, vu-signal, vi-signal, vm-signal, ds-signal]
  speed-for-route-length: [hovedtogvej, linjeblok]
  low-speed-visibility: [signal, hovedsignal]
  marker-positions: afstandsmaerke
  point-machines: [sporskifte, sporskiftedrev]
  track-length: togvejsspor
  release-entry: [oploesning, hovedtogvej]
  release-restrictive: [oploesning, hovedtogvej]
  release-exit: [oploesning, hovedtogvej]
  release-overlap: [oploesning, sikkerhedsafstand, togvejsendepunkt]
