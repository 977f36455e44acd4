section: 5.4.1
about:
  da: Om der skal være F-signal, hvad det forsignalerer, og dets afstand til hovedsignalet og fra det foregående.
  en: Whether an F-signal is needed, what it announces, and its distance to its main signal and from the one before.
constants:
  needed_from: 5.4.1-1:speed
  distances: 5.4.1-4:distances
  free: 5.4.1-5:increase
  permitted: 5.4.1-7:increase
  clear: 5.4.1-11:distance
terms:
  may_be_announced: main.type = 'I' or main.type = 'AM' or main.type = 'AM/DS' or main.type = 'DS'
  is_wrong: not main.possible or (main.found and not may_be_announced)
calculators:
  place: {use: f-signal-position, speed: main.line_speed}
  lower: {use: f-signal-position, speed: distances.low.speed.max}
checks:
  - name: to_main
    for: [F]
    actual: main.distance
    speed: main.line_speed
    cases:
      - {when: is_wrong and main.named, verdict: not-met, rule: 5.4.1-1, say: cannot_announce}
      - {when: is_wrong, verdict: not-checked, rule: 5.4.1-1, warn: cannot_announce}
      # No row covers the speed, so a distance that fits either of the two rows is left open.
      - when: not (main.line_speed in distances.speed)
        min: place.normal
        max: place.normal + free
        rule: place.normal
        say: no_row
        bands:
          - {min: place.normal, max: place.normal + free, verdict: not-checked}
          - {min: lower.normal, max: lower.normal + free, verdict: not-checked}
          - {min: place.normal, max: place.normal + permitted.max, verdict: permission, rule: 5.4.1-7, say: moved_far}
          - {min: lower.normal, max: lower.normal + permitted.max, verdict: permission, rule: 5.4.1-7, say: moved_far}
      - min: place.normal
        max: place.normal + free
        rule: place.normal
        bands:
          - {above: place.normal, max: place.normal + free, rule: 5.4.1-5, say: moved}
          - {above: place.normal, below: place.normal + permitted.min, verdict: permission, rule: 5.4.1-7, say: moved_far, note: 5.4.1-n3}
          - {above: place.normal, max: place.normal + permitted.max, verdict: permission, rule: 5.4.1-7, say: moved_far}
          - {above: place.normal, rule: 5.4.1-7, say: beyond_permission}
  - name: after_main
    for: [F]
    actual: previous.distance
    covers: [5.4.1-12]
    cases:
      - {min: clear, rule: 5.4.1-11}
  - name: distant
    for: [I, AM, AM/DS, DS]
    when: route.kind = 'line' and speed_of_line in needed_from
    cases:
      - {when: type = 'I' and given(left_track) and left_track and not warned.by_distant, verdict: met, rule: 5.4.1-3}
      - {when: type = 'I' and given(left_track) and left_track, verdict: not-met, rule: 5.4.1-3, say: none_for_left_track}
      - {when: warned.by_distant, verdict: met, rule: 5.4.1-1}
      - {when: route.start_proceed_only and not (given(announced) and announced), verdict: not-met, rule: 5.4.1-1, say: no_distant}
      - {when: announced, verdict: met, rule: 5.4.1-1}
      - {verdict: not-met, rule: 5.4.1-1, say: no_distant}
titles:
  to_main: {da: Til hovedsignal, en: To main signal}
  after_main: {da: Fra hovedsignal, en: From main signal}
  distant: {da: Forsignalering, en: Distant signalling}
sentences:
  cannot_announce:
    da: Et F-signal forsignalerer det næste hovedsignal, og det skal være et I-, AM-, AM/DS- eller DS-signal.
    en: An F-signal announces the next main signal, and that must be an I-, AM-, AM/DS- or DS-signal.
  no_row: {da: Ingen række dækker hastigheden., en: No row covers the speed.}
  moved:
    da: Længere end normalt. Det er kun tilladt for synlighedens skyld, og afstandsmærkerne skal følge med.
    en: Further than normal. That is allowed only for the sake of visibility, and the distance markers must follow.
  moved_far:
    da: Så stor en forøgelse kræver tilladelse og må kun ske for synlighedens skyld.
    en: An increase this large needs permission, and is allowed only for the sake of visibility.
  beyond_permission:
    da: Forøgelsen er større, end reglen kan tillade.
    en: The increase is larger than the rule can permit.
  none_for_left_track:
    da: Listen har et F-signal til dette I-signal for venstre spor.
    en: The list has an F-signal for this left-track I-signal.
  no_distant:
    da: Listen har intet F-signal til signalet. Over {{ needed_from }} skal det foregående hovedsignal da forsignalere det.
    en: The list has no F-signal for this signal. Above {{ needed_from }} the main signal before must then announce it.
