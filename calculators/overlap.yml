title: Sikkerhedsafstand
about: Den mindste sikkerhedsafstand bag et togvejsendepunkt.
at: 7.2-5
inputs:
  speed: {title: Største hastighed i togvejen, symbol: V, unit: km/t, max: 500}
  recognition:
    title: Erkendelsesafstand
    help: Udfyldes kun, når endepunktet er et PU- eller DV-signal.
    symbol: E
    unit: m
    min: 0
    max: 50000
    optional: true
  no_passenger_exchange: {title: Stationen har ikke planmæssig passagerudveksling}
  mutual_locking: {title: Sporet har gensidig spærring mellem ind- og udkørselstogveje}
  hkt: {title: S-bane med fuldstændig HKT}
  s_routes_only:
    title: Endepunktet er et DV-signal kun for S-togveje eller et HKT-mærke ved et perrondelepunkt
    when: hkt
constants:
  lengths: 7.2-5:overlap
  from_speed: 7.2-7:speed
  pairs: 7.2-7:recognition
  locked: 7.2-12:length
  hkt_length: 7.2-19:length
  s_route_length: 7.2-21:length
steps:
  needed:
    title: Mindste erkendelsesafstand for PU- og DV-signaler
    symbol: E_min
    unit: m
    when: speed in from_speed and not s_routes_only
    beside: true
    cases:
      - when: speed <= pairs.v60_100.speed and mutual_locking
        formula: pairs.v60_100.distance
        rule: 7.2-11
      - when: speed > pairs.v60_100.speed and mutual_locking
        formula: pairs.v75_150.distance
        rule: 7.2-11
      - when: speed <= pairs.v60_100.speed and not mutual_locking and no_passenger_exchange
        formula: pairs.v60_100.distance
        rule: 7.2-10
      - when: speed > pairs.v60_100.speed and not mutual_locking and no_passenger_exchange
        formula: pairs.v75_150.distance
        rule: 7.2-10
      - when: speed <= pairs.v60_100.speed and not (mutual_locking or no_passenger_exchange)
        formula: pairs.v60_150.distance
        rule: 7.2-7
      - when: speed > pairs.v60_100.speed and not (mutual_locking or no_passenger_exchange)
        formula: pairs.v75_300.distance
        rule: 7.2-7
  paired:
    title: Sikkerhedsafstand efter erkendelsesafstanden
    symbol: S_E
    unit: m
    when: given(recognition) and speed in from_speed and not (mutual_locking or s_routes_only) and recognition >= needed
    cases:
      - when: speed <= pairs.v60_100.speed and recognition >= pairs.v60_100.distance
        formula: pairs.v60_100.overlap
        rule: 7.2-7
      - when: speed <= pairs.v60_100.speed and recognition < pairs.v60_100.distance
        formula: pairs.v60_150.overlap
        rule: 7.2-7
      - when: speed > pairs.v60_100.speed and recognition >= pairs.v75_150.distance
        formula: pairs.v75_150.overlap
        rule: 7.2-7
      - when: speed > pairs.v60_100.speed and recognition >= pairs.v75_200.distance and recognition < pairs.v75_150.distance
        formula: pairs.v75_200.overlap
        rule: 7.2-7
      - when: speed > pairs.v60_100.speed and recognition >= pairs.v75_250.distance and recognition < pairs.v75_200.distance
        formula: pairs.v75_250.overlap
        rule: 7.2-7
      - when: speed > pairs.v60_100.speed and recognition < pairs.v75_250.distance
        formula: pairs.v75_300.overlap
        rule: 7.2-7
  general:
    title: Sikkerhedsafstand efter de generelle regler
    symbol: S_G
    unit: m
    when: not s_routes_only
    cases:
      - {when: mutual_locking, formula: locked, rule: 7.2-12}
      - {when: not mutual_locking and given(recognition) and speed in from_speed, formula: paired, rule: 7.2-7}
      - {formula: "lookup(lengths.length, speed)", rule: 7.2-5}
  result:
    title: Mindste sikkerhedsafstand
    symbol: S
    unit: m
    cases:
      - when: given(recognition) and given(needed) and recognition < needed and mutual_locking
        none: Nedsættelsen til {{ locked }} kræver, at signalet kan erkendes på mindst {{ needed }}. Prøv uden gensidig spærring eller med lavere hastighed.
        rule: 7.2-11
      - when: given(recognition) and given(needed) and recognition < needed and no_passenger_exchange
        none: Signalet skal kunne erkendes på mindst {{ needed }}. Ellers må hastigheden sættes ned.
        rule: 7.2-10
      - when: given(recognition) and given(needed) and recognition < needed
        none: Signalet skal kunne erkendes på mindst {{ needed }}. Ellers må hastigheden sættes ned.
        rule: 7.2-7
      - {when: s_routes_only, formula: s_route_length, rule: 7.2-21}
      - {when: hkt and not s_routes_only and general < hkt_length, formula: hkt_length, rule: 7.2-19}
      - {when: not (hkt or s_routes_only) and mutual_locking, formula: general, rule: 7.2-12}
      - when: not (s_routes_only or mutual_locking) and given(paired) and (not hkt or general >= hkt_length)
        formula: general
        rule: 7.2-7
      - {formula: general, rule: 7.2-5}
remarks:
  - when: given(needed) and not given(recognition) and not mutual_locking
    say: Bag et PU- eller DV-signal afhænger længden af erkendelsesafstanden. Angiv den, hvis endepunktet er et sådant signal.
    rule: 7.2-7
  - when: given(needed) and not given(recognition) and mutual_locking
    warn: Er endepunktet et PU- eller DV-signal, kræver nedsættelsen en erkendelsesafstand på mindst {{ needed }}.
    rule: 7.2-11
  - when: hkt and result > hkt_length
    say: De generelle regler gælder også med HKT, og de kræver her mere end {{ hkt_length }}.
    rule: 7.2-19
  - when: given(needed) and (given(recognition) or mutual_locking) and not (speed in pairs.speed)
    warn: Skemaet har ingen række for {{ speed }}, så de strengere rækker for {{ pairs.v75_150.speed }} er brugt.
    note: 7.2-n2
  - when: given(recognition) and not (speed in from_speed)
    say: Erkendelsesafstanden påvirker først længden fra {{ from_speed }}. Signalet skal stadig opfylde afsnit 5.3.3 eller afsnit 5.3.7.
    rule: 7.2-7
  - when: given(recognition) and given(needed) and given(result) and (speed > pairs.v60_100.speed or recognition < pairs.v60_100.distance)
    warn: Svaret gælder kun et PU-signal. Afsnit 5.3.7 tillader ikke et DV-signal som endepunkt i dette tilfælde.
    note: 7.2-n3
  - when: mutual_locking and no_passenger_exchange and given(needed)
    warn: Det er uklart, om gensidig spærring må nedsætte længden på en station uden planmæssig passagerudveksling.
    note: 5.3.3.2-n1
plot: {input: speed, to: 120 km/t, points: lengths.length}
rising: {result: speed}
falling: {result: recognition}
