section: "7.6"
about:
  da: TUS-togvejes endepunkt, hastighed og afstande.
  en: The end point, speed and distances of TUS routes.
constants:
  platform_rows: 5.3.3.1-3:distances
  overlaps: 7.2-5:overlap
  to_opposing: 7.6.2-2:distance
  to_fouling_mark: 7.6.4-2:distance
  to_signal: 7.6.4-3:distances
terms:
  is_tus: route.tus and not route.kind = 'shunting'
  at_platform: type = 'PU' or type = 'TU'
  # The text gives no figure, but a marker with room for an overlap is not right before the buffer.
  has_room: to_buffer >= overlaps.low.length
checks:
  - name: tus_end
    for: [I, SI, VI, PU, SU, U, VU, AM, AM/DS, DS, DV, TU, VM, Sporstopper, Stopmærke, HKT-mærke]
    when: is_tus
    covers: [7.4.1-2]
    cases:
      - {when: type = 'PU', verdict: met, rule: 7.6.3-1}
      - {when: type = 'Stopmærke' and has_room, verdict: not-met, rule: 7.6.3-1, say: far_from_buffer}
      - {when: type = 'Stopmærke' and ends.at_buffer and given(existing) and existing, verdict: met, rule: 7.6.3-2}
      - {when: type = 'Stopmærke' and ends.at_buffer, verdict: not-checked, rule: 7.6.3-2, note: 7.6.3-n1, warn: marker_disputed}
      - {when: type = 'Sporstopper', verdict: not-checked, rule: 7.6.3-1, note: 7.6.3-n1, say: buffer_unclear}
      - {verdict: not-met, rule: 7.6.3-1, say: wrong_end}
  # Only the tables' lowest row allows a route without overlap.
  - name: tus_speed
    for: [PU, TU]
    when: is_tus
    actual: route.top_speed
    cases:
      - {max: platform_rows.v40.speed, rule: 5.3.3.1-3}
  - name: tus_track
    for: [PU, TU, Stopmærke, Sporstopper]
    when: is_tus
    cases:
      - {when: ends.other_tus, verdict: not-met, rule: 7.6.1-1, say: second_tus}
      - {when: not at_platform, verdict: met, rule: 7.6.1-1}
      - {when: ends.before, verdict: not-met, rule: 7.6.1.2-1, say: not_first}
      - {when: ends.after, verdict: met, rule: 7.6.1.2-1, say: platform_unchecked}
      - {verdict: not-checked, rule: 7.6.1.2-1, warn: only_route}
  - name: shared_overlap
    for: [PU, TU]
    when: is_tus and opposing.found and opposing.is_end and not opposing.locked
    actual: opposing.distance
    cases:
      - {min: to_opposing, rule: 7.6.2-2, say: both_at_once}
  - name: tus_clearance
    for: [PU, TU]
    when: is_tus and (given(route.clearance) or not (given(route.cover) or opposing.found))
    actual: route.clearance
    cases:
      - {min: to_fouling_mark, rule: 7.6.4-2}
  - name: cover
    for: [PU, TU]
    when: is_tus and given(route.cover)
    actual: route.cover
    cases:
      - {when: opposing.found and opposing.tus, min: to_signal.both_tus.distance, rule: 7.6.4-3}
      - {min: to_signal.other.distance, rule: 7.6.4-3}
  - name: cover
    for: [PU, TU]
    when: is_tus and opposing.found
    actual: opposing.distance
    cases:
      - {when: opposing.tus, min: to_signal.both_tus.distance, rule: 7.6.4-3}
      - {min: to_signal.other.distance, rule: 7.6.4-3}
titles:
  tus_end: {da: Endepunkt for TUS, en: End point of TUS}
  tus_speed: {da: Hastighed i TUS, en: Speed in TUS}
  tus_track: {da: Sporets endepunkter, en: The track's end points}
  tus_clearance: {da: TUS til frispormærke, en: TUS to fouling mark}
  shared_overlap: {da: Til modsat endepunkt, en: To opposing end point}
  cover: {da: Til dækningssignal, en: To protecting signal}
sentences:
  wrong_end:
    da: En TUS-togvej skal ende ved et PU-signal eller ved et stopmærke lige foran en sporstopper.
    en: A TUS route must end at a PU-signal, or at a stop marker right before a buffer stop.
  far_from_buffer:
    da: Listens sporstopper står {{ overlaps.low.length }} eller mere bag mærket, så det står ikke lige foran den.
    en: The list's buffer stop is {{ overlaps.low.length }} or more behind the marker, so that does not stand right before it.
  marker_disputed:
    da: Reglen tillader mærket her, men andre afsnit forbyder det i nye anlæg. Skriv ja under Bestående, hvis det står der allerede.
    en: The rule allows the marker here, but other sections forbid it in new works. Write yes under Existing if it already stands there.
  buffer_unclear:
    da: Dokumentet kræver TUS mod visse sporstoppere, men nævner ikke de røde lys som endepunkt.
    en: The document requires TUS towards some buffer stops, but does not name the red lights as an end point.
  second_tus:
    da: Sporet har endnu et TUS-endepunkt for samme køreretning.
    en: The track has another TUS end point for the same direction.
  not_first:
    da: En anden indkørselstogvej i sporet ender ved eller før dette signal.
    en: Another entry route in the track ends at or before this signal.
  platform_unchecked:
    da: Placeringen i forhold til perronen er ikke kontrolleret.
    en: Its place in relation to the platform is not checked.
  only_route:
    da: Sporet skal også have en indkørselstogvej, der ender længere fremme. Listen viser ingen.
    en: The track must also have an entry route that ends further on. The list shows none.
  both_at_once:
    da: Gælder, når begge togveje kan være stillet på én gang.
    en: Applies where both routes can be set at the same time.
