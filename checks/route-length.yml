section: "7.1"
about:
  da: Togvejslængden, og afstanden fra et PU- eller SU-signal til det næste udkørselssignal.
  en: The route length, and the distance from a PU- or SU-signal to the next exit signal.
constants:
  lengths: 7.1-2:lengths
  atc_speed: 7.1-6:speed
  from_platform: 5.4.5-6:distance
  from_station_block: 5.4.7-3:distance
terms:
  is_stop: type = 'DV' or type = 'Sporstopper' or type = 'Stopmærke'
  is_entry: route.kind = 'entry' and (type = 'SI' or route.direct or ((given(endpoint) or (given(route.length) and not is_stop)) and endpoint))
  is_bound: route.possible and (route.kind = 'line' or is_entry)
  between_markers: route.start = 'HKT-mærke' or type = 'HKT-mærke'
  has_atc: given(route.atc) and route.atc
calculators:
  needed: {use: route-length, speed: route.speed}
  top: {use: route-length, speed: last(lengths.speed)}
  shortest: {use: route-length, speed: 1 km/t}
checks:
  - name: route
    for: [I, SI, VI, PU, SU, U, VU, AM, AM/DS, DS, DV, TU, VM, Sporstopper, Stopmærke]
    when: is_bound
    actual: route.length
    speed: route.speed
    covers: [7.1-3, 7.1-4, 10.1.3-2]
    cases:
      - {when: between_markers, verdict: not-checked, rule: 7.1-5, say: hkt_decides}
      - when: has_atc and route.speed in atc_speed
        verdict: not-checked
        rule: 7.1-6
        say: atc_decides
        bands:
          - {below: shortest.result, warn: below_every_row}
      # Lines this fast have ATC as a rule, so a route fails only if the list says there is none.
      - when: route.speed > last(lengths.speed)
        min: top.result
        rule: top.result
        note: 7.1-n2
        say: above_table
        bands:
          - {min: top.result, verdict: not-checked}
          - {when: not given(route.atc), min: shortest.result, verdict: not-checked, lacks: [atc]}
      - min: needed.result
        rule: needed.result
        bands:
          - {min: needed.result, below: needed.formula, say: below_formula}
  - name: route_atc
    for: [I, SI, VI, PU, SU, U, VU, AM, AM/DS, DS, DV, TU, VM, Sporstopper, Stopmærke]
    when: not given(route.atc) and given(route.length) and is_bound and route.speed in atc_speed
    actual: route.length
    cases:
      - {verdict: not-checked, rule: 7.1-6, say: atc_decides, lacks: [atc]}
  - name: route
    for: [HKT-mærke]
    when: route.declared and route.possible
    actual: route.length
    cases:
      - {verdict: not-checked, rule: 7.1-5, say: hkt_decides}
  - name: route
    for: [SU, U]
    when: route.kind = 'exit' and route.possible
    actual: route.length
    cases:
      - when: route.start = 'SU' and type = 'U'
        min: from_station_block
        rule: 5.4.7-3
        say: proceed_to_stop
        bands:
          - {when: not route.proceed_to_stop, below: from_station_block, verdict: met, say: never_to_stop}
      - when: route.start = 'PU'
        min: from_platform
        rule: 5.4.5-6
        say: proceed_to_stop
        bands:
          - {when: not route.proceed_to_stop, below: from_platform, verdict: met, say: never_to_stop}
  - name: route
    for: [SU]
    when: route.kind = 'exit' and route.possible and not (has_atc and route.speed in atc_speed)
    actual: route.length
    speed: route.speed
    cases:
      - min: needed.result
        rule: needed.result
        bands:
          - {below: needed.result, verdict: not-checked, warn: exit_route}
titles:
  route: {da: Togvejslængde, en: Route length}
  route_atc: {da: Togvejslængde med ATC, en: Route length with ATC}
sentences:
  hkt_decides:
    da: Mellem HKT-mærker bestemmes længden af en forskrift, som vi ikke har.
    en: Between HKT markers the length is set by a specification that we do not hold.
  atc_decides:
    da: Med fast ATC er det ATC-reglerne og ikke tabellen, der bestemmer længden over {{ atc_speed }}.
    en: With fixed ATC, the ATC rules and not the table decide the length above {{ atc_speed }}.
  below_every_row:
    da: Togvejen er dog kortere end hver række i tabellen, som begynder ved {{ lengths.v60.length }}.
    en: The route is, however, shorter than every row of the table, which starts at {{ lengths.v60.length }}.
  above_table:
    da: Tabellen har ingen række til så høj en hastighed. Det viste krav er den øverste rækkes.
    en: The table has no row for so high a speed. The limit shown is that of its highest row.
  below_formula:
    da: Længden opfylder tabellen, men er kortere end formlens værdi.
    en: The length meets the table, but is shorter than the formula's value.
  proceed_to_stop:
    da: '"Kør" mod et udkørselssignal på "stop" kræver mindst {{ from_platform }}.'
    en: '"Proceed" towards an exit signal at "stop" needs at least {{ from_platform }}.'
  never_to_stop:
    da: Ifølge listen viser startsignalet aldrig det.
    en: The list says that the first signal never shows that.
  exit_route:
    da: Kortere end tabellen, men reglen nævner ikke udkørselstogveje.
    en: Shorter than the table, but the rule does not name exit routes.
