title: Synlighed af hovedsignaler
names: [synlighed]
about: Den krævede synlighed af et I-, SI-, AM-, AM/DS- eller DS-signal.
at: 5.3.2-1
inputs:
  speed: {title: Hastighed mod signalet, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  visibility:
    title: Målt synlighed
    names: [synlighed]
    help: Er den afbrudt, tæller kun stykker inden for {{ reach }} af signalet.
    symbol: M
    unit: m
    min: 0
    max: 50000
    optional: true
  unannounced:
    title: Strækningshastigheden er højst {{ unannounced_speed }}, og signalet har hverken afstandsmærker eller F-signal (ikke SI-signaler)
    names: [uden_forvarsel]
constants:
  required: 5.3.2-1:required
  observation_time: 5.2-b2:observation_time
  near: 5.1.1-4:near
  reach: 5.2-1:range
  low_speed: 5.2-3:low_speed
  high_speed: 5.2-3:high_speed
  atc_speed: 5.2-4:speed
  atc_visibility: 5.2-4:visibility
  low_range: 5.3.2-2:reduced
  high_range: 5.3.2-3:reduced
  unannounced_visibility: 5.3.2-4:visibility
  unannounced_speed: 5.3.2-4:speed
  slow: 5.3.10-1:speed
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 5.2-b2}
  formula:
    title: Formlens værdi
    symbol: F
    unit: m
    formula: v * observation_time + near
    rule: 5.2-b2
    beside: true
  result:
    title: Krævet synlighed
    symbol: S
    unit: m
    bound: min
    cases:
      - when: unannounced and not (speed in unannounced_speed)
        none: Særreglen gælder kun til og med {{ unannounced_speed }}. Fjern valget for at få skemaets krav.
        rule: 5.3.2-4
      - when: speed > last(required.speed)
        none: Skemaet har ingen række til så høj en hastighed. Formlens værdi er kun til orientering.
        rule: 5.3.2-1
        note: 5.3.2-n1
      - when: unannounced
        formula: unannounced_visibility
        rule: 5.3.2-4
      - when: not unannounced and printed(required.speed, speed)
        formula: lookup(required.visibility, speed)
        rule: 5.3.2-1
      - when: not unannounced and not printed(required.speed, speed)
        formula: lookup(required.visibility, speed)
        say: "{{ speed }} er ikke trykt i skemaet, så nærmeste højere hastighed er brugt."
        rule: 5.3.2-1
        note: 5.3.2-n1
  reduced:
    title: Mindste synlighed med tilladelse
    symbol: S_N
    unit: m
    when: not unannounced and (speed in low_speed or speed in atc_speed) and given(result)
    beside: true
    cases:
      - {when: speed in low_speed, formula: low_range.min, rule: 5.3.2-2}
      - {when: speed in high_speed, formula: high_range.min, rule: 5.3.2-3}
      - {formula: atc_visibility, rule: 5.2-4}
remarks:
  - when: visibility >= result
    say: De målte {{ visibility }} opfylder kravet.
  - when: visibility < result and given(reduced) and visibility >= reduced
    warn: De målte {{ visibility }} er nedsat synlighed og kræver tilladelse.
    rule: 5.2-3
  - when: visibility < result and (not given(reduced) or visibility < reduced)
    warn: De målte {{ visibility }} er for lidt og kan ikke tillades som nedsat synlighed efter afsnit 5.3.2.
  - when: given(reduced) and (not given(visibility) or (visibility < result and visibility >= reduced))
    say: Synlighed under {{ result }} og ned til {{ reduced }} forudsætter enighed i signalkommissionen, dokumentation for, at intet andet kan lade sig gøre, og tilladelse fra den forvaltende instans.
    rule: 5.2-3
  - when: given(reduced) and speed in atc_speed and (not given(visibility) or (visibility < result and visibility >= reduced))
    say: Over {{ atc_speed }} læser vi desuden fast ATC som en betingelse for nedsat synlighed.
    rule: 5.2-4
    note: 5.2-n2
  - when: not unannounced and speed = required.v60.speed
    say: Dokumentet trykker her en anden beregnet synlighed end formlens {{ formula }}. Kravet berøres ikke.
    note: 5.3.2-n2
  - when: not unannounced and speed in slow
    say: Til og med {{ slow }} kan reglerne for lav hastighed i afsnit 5.3.10 komme på tale.
stricter:
  - {assume: {unannounced: "yes"}, when: speed in unannounced_speed}
example: {speed: 120}
plot: {input: speed, to: 200 km/t, curve: formula, points: required.visibility}
rising: {result: speed, formula: speed}
printed:
  - figure: 5.3.2-b1:computed.speed_ms
    title: Hastighed i m/s
    formula: v
    inputs: {speed: .speed}
  - figure: 5.3.2-b1:computed.visibility
    formula: formula
    inputs: {speed: .speed}
    round: up
    differs: {v60: 5.3.2-n2, v70: 5.3.2-n2, v75: 5.3.2-n2}
  - figure: 5.3.2-1:required.visibility
    rows: [v120, v140, v160, v180]
    formula: formula
    inputs: {speed: .speed}
    round: up
