section: 5.3.3
about:
  da: Synlighed og erkendelsesafstand for endepunkter på stationer og for signaler til rangering, og om typen må være endepunkt.
  en: Visibility and recognition distance of end points in stations and of shunting signals, and whether the type may end a route.
constants:
  platform_rows: 5.3.3.1-3:distances
  other_rows: 5.3.7-1:endpoints
  dwarf_least: 5.3.7-3:visibility
  shunting_rows: 5.3.7-6:shunting
terms:
  # Trains pass a DV-signal at any speed, and one for shunting may have a safety distance too.
  too_fast_to_shunt: given(speed) and speed > last(shunting_rows.speed) and (given(overlap) or not type = 'DV')
  is_end: (not given(endpoint) and too_fast_to_shunt) or endpoint
  ends_here: route.kind = 'entry' and is_end
  is_supervised: (given(atc) and atc) or (given(hkt) and hkt)
  platform_by_sight: route.top_speed <= platform_rows.v40.speed
  other_by_sight: route.top_speed in other_rows.buffer_v40.speed
calculators:
  platform:
    use: pu-visibility
    speed: route.top_speed
    overlap: route.overlap
    no_passenger_exchange: not passengers
    mutual_locking: route.mutual_locking
  # With the shortest overlap that the table allows.
  tightest: {use: pu-visibility, speed: route.top_speed, no_passenger_exchange: not passengers}
  dwarf: {use: dv-visibility, endpoint: dwarf, speed: route.top_speed}
  buffer: {use: dv-visibility, endpoint: buffer, speed: route.top_speed}
  marker: {use: dv-visibility, endpoint: marker, speed: route.top_speed}
  slow: {use: low-speed-visibility, speed: route.top_speed}
  shunting_dwarf: {use: shunting-visibility, endpoint: dwarf, speed: speed, distance: 0 m}
  shunting_stop: {use: shunting-visibility, endpoint: buffer, speed: speed}
bands:
  slow_platform: {when: is_supervised, min: slow.result, below: tightest.result, verdict: permission, rule: slow.result, say: low_speed}
  slow_other: {when: is_supervised, min: slow.result, below: buffer.result, verdict: permission, rule: slow.result, say: low_speed}
checks:
  # Where the speed is open, the visibility must also reach any recognition distance.
  - name: visibility
    for: [PU, VU, TU]
    when: ends_here and (not given(route.top_speed) or platform_by_sight)
    actual: visibility
    speed: route.top_speed
    covers: [5.3.6-2, 15.3.6-1]
    cases:
      - {when: platform_by_sight, min: tightest.result, rule: tightest.result, bands: [slow_platform]}
      - {when: given(platform.result), min: platform.result, rule: platform.result}
      - {min: tightest.result, rule: tightest.result}
  - name: recognition
    for: [PU, VU, TU]
    when: ends_here and not platform_by_sight
    actual: route.recognition
    speed: route.top_speed
    covers: [7.2-11]
    cases:
      - {when: given(platform.result), min: platform.result, rule: platform.result}
      - {min: tightest.result, rule: tightest.result}
  - name: visibility
    for: [PU, TU]
    when: not endpoint
    cases:
      - {verdict: not-checked, rule: 5.3.3.1-2, say: from_stopping_place}
  - name: visibility
    for: [VU]
    when: given(endpoint) and not endpoint
    actual: visibility
    cases:
      - min: platform_rows.v40.visibility
        rule: 5.3.6-3
        say: aim
        bands:
          - {below: platform_rows.v40.visibility, verdict: not-checked}
  - name: visibility
    for: [DV, Sporstopper, Stopmærke]
    when: ends_here and (not given(route.top_speed) or other_by_sight)
    actual: visibility
    speed: route.top_speed
    cases:
      - {when: not other_by_sight, min: buffer.result, rule: buffer.result}
      - {when: type = 'DV', min: dwarf.result, rule: dwarf.result, bands: [slow_other]}
      - {when: type = 'Stopmærke', min: marker.result, rule: marker.result, bands: [slow_other]}
      - {min: buffer.result, rule: buffer.result, bands: [slow_other]}
  - name: recognition
    for: [DV, Sporstopper]
    when: ends_here and not other_by_sight
    actual: route.recognition
    speed: route.top_speed
    cases:
      - {when: type = 'Sporstopper', min: buffer.result, rule: buffer.result}
      - {when: given(dwarf.result), min: dwarf.result, rule: dwarf.result}
  - name: endpoint
    for: [DV, Stopmærke]
    when: ends_here
    speed: route.top_speed
    covers: [7.4.1-3]
    cases:
      - {when: type = 'DV' and not given(dwarf.result), verdict: not-met, rule: dwarf.result, say: forbidden}
      - {when: type = 'Stopmærke' and not given(marker.result), verdict: not-met, rule: marker.result, say: forbidden}
  - name: visibility
    for: [DV]
    when: not (given(endpoint) and endpoint)
    actual: visibility
    cases:
      - {min: dwarf_least, rule: 5.3.7-3}
  - name: danger_point
    for: [DV]
    when: not is_end and not (given(dependencies) and dependencies)
    actual: visibility + danger_point
    speed: speed
    cases:
      - min: shunting_dwarf.total
        rule: shunting_dwarf.total
        bands:
          - {below: shunting_dwarf.total, say: unless_dependencies}
  # A fouling mark is a danger point, whatever else the row names.
  - name: danger_point
    for: [DV]
    when: given(clearance) and not is_end and not (given(dependencies) and dependencies)
    actual: visibility + clearance
    speed: speed
    cases:
      - min: shunting_dwarf.total
        rule: shunting_dwarf.total
        bands:
          - {below: shunting_dwarf.total, say: unless_dependencies}
  # So are points, but only those in a route track, and a list does not say which they are.
  - name: danger_point
    for: [DV]
    when: given(points) and not is_end and not (given(dependencies) and dependencies)
    actual: visibility + points
    speed: speed
    cases:
      - min: shunting_dwarf.total
        rule: shunting_dwarf.total
        bands:
          - {below: shunting_dwarf.total, verdict: not-checked, warn: if_route_track}
  - name: visibility
    for: [Sporstopper, Stopmærke]
    when: not (given(endpoint) and endpoint) and not too_fast_to_shunt
    actual: visibility
    speed: speed
    cases:
      - when: given(shunting_stop.result)
        min: shunting_stop.result
        rule: shunting_stop.result
      - min: last(shunting_rows.visibility)
        rule: 5.3.7-6
        say: above_table
        bands:
          - {min: last(shunting_rows.visibility), verdict: not-checked}
  - name: visibility
    for: [Sporstopper, Stopmærke]
    when: denies_endpoint and too_fast_to_shunt
    cases:
      - {verdict: not-checked, rule: 5.3.7-6, note: 5.3.7-n3, say: above_table}
titles:
  visibility: {da: Synlighed, en: Visibility}
  recognition: {da: Erkendelsesafstand, en: Recognition distance}
  endpoint: {da: Tilladt som endepunkt, en: Allowed as end point}
  danger_point: {da: Synlighed + til farepunkt, en: Visibility + to danger point}
sentences:
  low_speed:
    da: De øvrige betingelser for lav hastighed er ikke kontrolleret.
    en: The other conditions for low speed are not checked.
  from_stopping_place:
    da: Signalet er ikke endepunkt, så der er intet talkrav. Udsynet fra standsningsstedet vurderes på stedet.
    en: The signal is no end point, so no figure applies. The view from the stopping place is judged on site.
  aim:
    da: Afstanden skal tilstræbes, men er ikke et krav for dette signal.
    en: The distance is an aim for this signal, not a requirement.
  forbidden:
    da: Ved denne hastighed må typen ikke være endepunkt for en indkørselstogvej.
    en: At this speed the type may not end an entry route.
  unless_dependencies:
    da: Kravet bortfalder, hvis signalet har de tekniske afhængigheder.
    en: The requirement lapses if the signal has the technical dependencies.
  if_route_track:
    da: For kort, hvis sporskiftet ligger i et togvejsspor.
    en: Too short if the points lie in a route track.
  above_table:
    da: Skemaet har ingen række til så høj en rangerhastighed.
    en: The table has no row for so high a shunting speed.
