title: Sikkerhedsafstand
names: [sikkerhedsafstand]
about: Den mindste sikkerhedsafstand bag et togvejsendepunkt.
at: 7.2-5
inputs:
  speed: {title: Største hastighed i togvejen, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  endpoint:
    title: Togvejen
    names: [endepunkt]
    options:
      entry: {title: Er en indkørselstogvej, names: [indkørsel]}
      block: {title: Ender ved et SI- eller SU-signal, names: [si, su]}
      line: {title: Ender ved et hovedsignal på fri bane, names: [fri_bane]}
      tus: {title: Er en TUS-togvej, names: [tus_togvej]}
      buffer: {title: Ender foran en sporstopper, names: [sporstopper]}
  recognition:
    title: Erkendelsesafstand
    names: [erkendelsesafstand]
    help: Udfyldes kun, når endepunktet er et PU-, VU- eller DV-signal.
    symbol: E
    unit: m
    min: 0
    max: 50000
    optional: true
    when: endpoint = 'entry'
  no_passenger_exchange:
    title: Stationen har ikke planmæssig passagerudveksling
    names: [uden_passagerudveksling]
    when: endpoint = 'entry'
  mutual_locking:
    title: Sporet har gensidig spærring mellem ind- og udkørselstogveje
    names: [gensidig_spærring]
    when: endpoint = 'entry'
  hkt: {title: S-bane med fuldstændig HKT, names: [fuldstændig_hkt]}
  s_routes_only:
    title: Endepunktet er et DV-signal kun for S-togveje eller et HKT-mærke ved et perrondelepunkt
    names: [kun_s_togveje]
    when: hkt and endpoint = 'entry'
  shared:
    title: Endepunktet er et U- eller VU-signal, der har fælles sikkerhedsafstand med det modsatte I-signal
    names: [fælles]
    when: endpoint = 'entry' and not s_routes_only
  opposite:
    title: Krævet sikkerhedsafstand for et modsat endepunkt i samme spor
    names: [modsat]
    help: Udfyldes, når sporet mellem de to endepunkter skal bruges af begge togveje på én gang.
    symbol: S_M
    unit: m
    max: 50000
    optional: true
    when: not shared
constants:
  lengths: 7.2-5:overlap
  from_speed: 7.2-7:speed
  pairs: 7.2-7:recognition
  locked: 7.2-12:length
  hkt_length: 7.2-19:length
  s_route_length: 7.2-21:length
  shared_length: 7.2.1-4:length
  endpoints: 5.3.7-1:endpoints
lookups:
  # The shortest overlap that the recognition distance allows (7.2-7), from a row that the station may use (7.2-10).
  pair:
    table: pairs
    keys: {speed: {or_next: speed}, distance: recognition}
    notes: {passengers_only: 1}
    where: not (no_passenger_exchange and pair.passengers_only)
    smallest: overlap
  # Of the rows that the station may use, the one that asks for the least recognition distance.
  nearest_row:
    table: pairs
    keys: {speed: {or_next: speed}}
    notes: {passengers_only: 1}
    where: not (no_passenger_exchange and nearest_row.passengers_only)
    smallest: distance
  # The row whose recognition distance the short overlap of mutual locking needs (7.2-11).
  locking_row:
    table: pairs
    keys: {speed: {or_next: speed}}
    notes: {for_locking: 2}
    where: locking_row.for_locking
    largest: distance
steps:
  shortest:
    title: Korteste erkendelsesafstand i skemaet
    symbol: E_0
    unit: m
    when: endpoint = 'entry' and speed in from_speed and not s_routes_only
    cases:
      - {when: no_passenger_exchange, formula: nearest_row.distance, rule: 7.2-10}
      - {formula: nearest_row.distance, rule: 7.2-7}
  needed:
    title: Mindste erkendelsesafstand for PU- og DV-signaler
    symbol: E_min
    unit: m
    bound: min
    when: given(shortest)
    beside: true
    cases:
      - {when: mutual_locking, formula: locking_row.distance, rule: 7.2-11}
      - {formula: shortest, rule: 7.2-7}
  paired:
    title: Sikkerhedsafstand efter erkendelsesafstanden
    symbol: S_E
    unit: m
    when: given(shortest) and given(pair)
    formula: pair.overlap
    rule: 7.2-7
  # With mutual locking, a signal that is recognised too late keeps the ordinary lengths.
  reduced:
    title: Sikkerhedsafstand med gensidig spærring
    symbol: S_S
    unit: m
    when: mutual_locking and not s_routes_only and not (given(needed) and given(recognition) and recognition < needed)
    formula: locked
    rule: 7.2-12
  general:
    title: Sikkerhedsafstand efter de generelle regler
    symbol: S_G
    unit: m
    when: not (s_routes_only or endpoint = 'tus' or endpoint = 'buffer' or (given(shortest) and given(recognition) and not given(paired)))
    cases:
      - {when: given(reduced), formula: reduced, rule: 7.2-12}
      - {when: given(paired) and not given(reduced), formula: paired, rule: 7.2-7}
      - {formula: "lookup(lengths.length, speed)", rule: 7.2-5}
  result:
    title: Mindste sikkerhedsafstand
    symbol: S
    unit: m
    bound: min
    largest:
      - when: endpoint = 'tus'
        none: Længderne gælder ikke en TUS-togvej. Se afsnit 7.6.4.
        rule: 7.2-6
      - when: endpoint = 'buffer'
        none: Længderne gælder ikke foran en sporstopper. Se afsnit 7.2.2.
        rule: 7.2-6
      - when: recognition < shortest and no_passenger_exchange
        none: Signalet skal kunne erkendes på mindst {{ shortest }}. Ellers må hastigheden sættes ned.
        rule: 7.2-10
      - when: recognition < shortest
        none: Signalet skal kunne erkendes på mindst {{ shortest }}. Ellers må hastigheden sættes ned.
        rule: 7.2-7
      - {when: s_routes_only, formula: s_route_length, rule: 7.2-21}
      - {when: given(reduced), formula: general, rule: 7.2-12}
      - {when: given(paired) and not given(reduced), formula: general, rule: 7.2-7}
      - {when: not (s_routes_only or given(reduced) or given(paired)), formula: general, rule: 7.2-5}
      - {when: hkt and not s_routes_only, formula: hkt_length, rule: 7.2-19}
      - {when: shared, formula: shared_length, rule: 7.2.1-4}
  between:
    title: Sporet mellem de to endepunkter skal være længere end
    symbol: L
    unit: m
    bound: above
    when: given(opposite)
    formula: result + opposite
    rule: 7.2.1-2
    beside: true
remarks:
  - when: given(needed) and not given(recognition) and not mutual_locking
    say: Bag et PU- eller DV-signal afhænger længden af erkendelsesafstanden. Angiv den, hvis endepunktet er et sådant signal.
    rule: 7.2-7
  - when: given(needed) and not given(recognition) and mutual_locking
    warn: Er endepunktet et PU- eller DV-signal, kræver nedsættelsen en erkendelsesafstand på mindst {{ needed }}.
    rule: 7.2-11
  - when: mutual_locking and given(paired) and not given(reduced)
    say: Nedsættelsen til {{ locked }} kræver en erkendelsesafstand på mindst {{ needed }}, så skemaets længde gælder.
    rule: 7.2-11
  - when: hkt and general > hkt_length
    say: De generelle regler gælder også med HKT, og de kræver her mere end {{ hkt_length }}.
    rule: 7.2-19
  - when: given(needed) and (given(recognition) or mutual_locking) and not (speed in pairs.speed)
    warn: Skemaet har ingen række for {{ speed }}, så rækkerne for nærmeste højere hastighed er brugt.
    note: 7.2-n2
  - when: given(recognition) and not (speed in from_speed)
    say: Erkendelsesafstanden påvirker først længden fra {{ from_speed }}. Signalet skal stadig opfylde afsnit 5.3.3 eller afsnit 5.3.7.
    rule: 7.2-7
  - when: given(paired) and (speed > endpoints.dwarf_v60.speed.max or recognition < endpoints.dwarf_v60.recognition)
    warn: Svaret gælder kun et PU-signal. Afsnit 5.3.7 tillader ikke et DV-signal som endepunkt i dette tilfælde.
    note: 7.2-n3
  - when: given(reduced) and no_passenger_exchange and given(needed)
    warn: Det er uklart, om gensidig spærring må nedsætte længden på en station uden planmæssig passagerudveksling.
    note: 5.3.3.2-n1
  - when: endpoint = 'line'
    say: Teksten nævner ikke hovedsignaler på fri bane. Vi bruger den almindelige tabel.
    note: 7.2-n1
stricter:
  - title: Endepunktet er et PU- eller DV-signal med kun {{ shortest }} erkendelsesafstand
    assume: {recognition: shortest}
  - {assume: {no_passenger_exchange: "yes"}}
  - {assume: {hkt: "yes"}}
  - {assume: {shared: "yes"}}
example: {speed: 75, recognition: 250}
plot: {input: speed, to: 120 km/t, points: lengths.length}
rising: {result: speed}
falling: {result: recognition}
