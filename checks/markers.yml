section: "5.13"
about:
  da: Afstandsmærkers antal og placering, rangergrænsens afstande og mærkernes synlighed.
  en: The number and places of distance markers, the shunting limit's distances, and the visibility of markers.
constants:
  near: 5.13.2-18:near
  middle: 5.13.2-18:middle
  far: 5.13.2-18:far
  increase: 5.13.2-11:increase
  slow_line: 5.3.2-4:speed
  s_marker: 5.13.3-6:sighting
  limit_seen: 5.13.4-10:sighting
  limit_to_home: 5.13.4-6:distance
  limit_to_block: 10.5.3-2:distance
  limit_to_exit: 5.13.4-9:distance
  limit_to_points: 5.13.4-12:distance
  marker_17: 5.13.6-2:sighting
  marker_13: 5.13.8-3:sighting
terms:
  has_markers: main.type = 'I' or main.type = 'VI' or main.type = 'AM' or main.type = 'AM/DS' or main.type = 'DS' or main.type = 'VM'
  # The three markers stand at equal steps from the signal.
  normal: near + (main.rank - 1) * (middle - near)
  beside_distant: given(main.distant_distance) and main.distant_distance > normal and main.distant_distance <= normal + increase
calculators:
  sighting: {use: marker-sighting, speed: approach_speed}
  halt: {use: marker-sighting, marker: halt, speed: approach_speed}
  boards: {use: marker-positions, spacing: "max(1 m, min(route.length, far))"}
checks:
  - name: visibility
    for: [Afstandsmærke, Holdestedsmærke]
    actual: visibility
    speed: approach_speed
    cases:
      - {when: type = 'Afstandsmærke', min: sighting.result, rule: 5.13.2-5}
      - {min: halt.result, rule: 10.3.3-4}
  - name: visibility
    for: [S-mærke, Rangergrænse, Mærke 17.13, Mærke 17.17]
    actual: visibility
    cases:
      - {when: type = 'S-mærke', min: s_marker, rule: 5.13.3-6, say: with_a_signal}
      - {when: type = 'Mærke 17.13', min: marker_13, rule: 5.13.8-3, say: with_a_signal}
      - {when: type = 'Mærke 17.17', min: marker_17, rule: 5.13.6-2}
      - {min: limit_seen, rule: 5.13.4-10}
  - name: to_main
    for: [Afstandsmærke]
    actual: main.distance
    covers: [5.4.1-6, 5.4.1-8]
    cases:
      - {when: not (main.found and main.possible), verdict: not-checked, rule: 5.13.2-11}
      - {when: not has_markers, verdict: not-checked, rule: 5.13.2-18, warn: wrong_signal}
      - {when: not given(main.rank), verdict: not-checked, rule: 5.13.2-11, say: unclear_markers}
      - {when: normal > far, verdict: not-met, rule: 5.13.2-18, say: one_too_many}
      - when: beside_distant
        min: main.distant_distance
        max: main.distant_distance
        rule: 5.13.2-12
        say: beside_distant
      - {min: normal, max: normal + increase, rule: 5.13.2-11}
  - name: markers
    for: [I, VI, AM, AM/DS, DS, VM]
    when: route.kind = 'line' and warned.by_markers
    actual: warned.markers
    cases:
      - {min: boards.result, max: boards.result, rule: 5.13.2-18}
  - name: markers
    for: [I, AM, AM/DS, DS]
    when: >-
      route.kind = 'line' and (given(markers) or warned.lists_markers) and not warned.by_markers
      and not markers and not (speed_of_line in slow_line) and boards.result > 0
    covers: [10.3.2-1]
    cases:
      - {when: type = 'I', verdict: not-met, rule: 5.13.2-1, say: no_markers}
      - {verdict: not-met, rule: 5.13.2-2, say: no_markers}
  - name: shunting_limit
    for: [Rangergrænse]
    when: not (given(boundary) and boundary)
    actual: home.distance
    covers: [Anl-05-03-3, Anl-05-05-2, Anl-05-06-2]
    cases:
      - {when: home.type = 'AM/DS', min: limit_to_block, rule: 10.5.3-2}
      - {min: limit_to_home, rule: 5.13.4-6}
  - name: shunting_limit
    for: [I, VI, AM/DS]
    actual: shunting_limit
    optional: true
    cases:
      - {when: type = 'AM/DS', min: limit_to_block, rule: 10.5.3-2}
      - {min: limit_to_home, rule: 5.13.4-6}
  - name: before_exit
    for: [Rangergrænse]
    when: not (given(boundary) and boundary) and hkt
    actual: exit.distance
    cases:
      - {min: limit_to_exit, rule: 5.13.4-9}
  - name: points
    for: [Rangergrænse]
    when: (given(boundary) or given(points)) and boundary
    actual: points
    cases:
      - {min: limit_to_points, rule: 5.13.4-12}
titles:
  visibility: {da: Synlighed, en: Visibility}
  to_main: {da: Til hovedsignal, en: To main signal}
  points: {da: Til sporskifte, en: To points}
  markers: {da: Afstandsmærker, en: Distance markers}
  shunting_limit: {da: Rangergrænse til signal, en: Shunting limit to signal}
  before_exit: {da: Før U-signal, en: Before U-signal}
sentences:
  with_a_signal:
    da: Gælder et mærke, der hører til et signal.
    en: Applies to a marker that belongs to a signal.
  wrong_signal:
    da: Det næste hovedsignal er ikke af en type, som har afstandsmærker.
    en: The next main signal is not of a type that has distance markers.
  unclear_markers:
    da: Listen viser ikke sikkert, hvilke mærker der hører til signalet. Skriv det under Forsignal for.
    en: The list does not show for certain which markers belong to the signal. Name it under Distant for.
  one_too_many:
    da: Signalet har allerede alle sine mærker nærmere.
    en: The signal already has all its markers nearer to it.
  beside_distant:
    da: F-signalet er flyttet, så mærket skal stå ved det.
    en: The F-signal has been moved, so the marker must stand by it.
  no_markers:
    da: Listen viser ingen afstandsmærker til signalet.
    en: The list shows no distance markers for the signal.
