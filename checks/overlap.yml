section: "7.2"
about:
  da: Sikkerhedsafstandens længde, også hvor to togveje har den fælles.
  en: The length of the overlap, also where two routes share it.
constants:
  lengths: 7.2-5:overlap
  shunting_rows: 5.3.7-6:shunting
  shared_length: 7.2.1-4:length
  one_at_a_time: Anl-05-03-2:distance
terms:
  on_line: route.kind = 'line'
  at_block: (type = 'SI' or type = 'SU') and not route.kind = 'shunting'
  # A DV-signal with an overlap and a speed above those of shunting is taken to be an end point.
  is_evident: type = 'DV' and given(overlap) and given(speed) and speed > last(shunting_rows.speed)
  may_end: given(endpoint) or given(overlap) or given(route.overlap)
  at_entry: route.kind = 'entry' and not at_block and not route.tus and may_end and ((not given(endpoint) and is_evident) or endpoint)
  by_recognition: type = 'PU' or type = 'TU' or type = 'VU' or type = 'DV'
  s_route: type = 'HKT-mærke' or (type = 'DV' and given(s_route_only) and s_route_only and given(hkt) and hkt)
  within_reach: opposing.distance <= 2 * last(lengths.length)
  is_locked: given(opposing.locked) and opposing.locked
  has_paired_other: opposing.type = 'PU' or opposing.type = 'TU' or opposing.type = 'DV'
calculators:
  line: {use: overlap, endpoint: line, speed: route.top_speed, hkt: hkt}
  plain: {use: overlap, speed: route.top_speed, hkt: hkt, mutual_locking: route.mutual_locking and not at_block}
  paired:
    use: overlap
    speed: route.top_speed
    recognition: route.recognition
    no_passenger_exchange: not passengers
    mutual_locking: route.mutual_locking
    hkt: hkt
  unlocked: {use: overlap, speed: route.top_speed, recognition: route.recognition, no_passenger_exchange: not passengers, hkt: hkt}
  s_only: {use: overlap, speed: 1 km/t, hkt: s_route, s_routes_only: s_route}
  other: {use: overlap, endpoint: line, speed: opposing.speed, hkt: hkt}
  other_paired:
    use: overlap
    speed: opposing.speed
    recognition: opposing.recognition
    mutual_locking: opposing.mutual_locking
    hkt: hkt
checks:
  - name: overlap
    for: [I, AM, AM/DS, DS, SI, SU, PU, TU, U, VU, DV, Stopmærke, HKT-mærke]
    when: on_line or at_block or at_entry
    actual: route.overlap
    speed: route.top_speed
    covers: [7.2-6, 7.2-20]
    cases:
      - {when: on_line, min: line.result, rule: line.result}
      - {when: type = 'Stopmærke' and given(at_buffer) and at_buffer and to_buffer < lengths.low.length, verdict: not-checked, rule: 7.2.2-1, say: moving_buffer}
      - {when: s_route, min: s_only.result, rule: s_only.result}
      - {when: not by_recognition, min: plain.result, rule: plain.result}
      - {when: given(paired.shortest) and not given(paired.result), verdict: not-met, rule: paired.result, say: no_pair}
      - min: paired.result
        rule: paired.result
        bands:
          - when: route.mutual_locking and not type = 'DV' and not passengers
            min: paired.result
            below: unlocked.result
            verdict: not-checked
            note: 7.2-n8
            say: locking_unclear
  - name: recognition
    for: [PU, TU, VU, DV]
    when: at_entry and not s_route and given(paired.shortest)
    actual: route.recognition
    speed: route.top_speed
    cases:
      - {min: paired.shortest, rule: paired.shortest}
  # An exit signal's overlap may run into that of the home signal for the other direction.
  - name: overlap
    for: [U, VU]
    when: opposing.found and within_reach and at_entry and opposing.distance <= plain.result + other.result
    actual: min(route.overlap, opposing.distance)
    covers: [7.2.1-3]
    cases:
      - {when: not is_locked, min: shared_length, rule: 7.2.1-4, say: shared_with_home}
  - name: shared_overlap
    for: [U, VU]
    when: at_entry and opposing.found and is_locked
    actual: opposing.distance
    covers: [Anl-05-04-2, Anl-05-05-1, Anl-05-06-1]
    cases:
      - {min: "max(one_at_a_time, plain.result)", rule: Anl-05-03-2, note: 7.2.1-n1}
  - name: shared_overlap
    for: [PU, TU, DV, SI, SU, Stopmærke]
    when: (at_block or at_entry) and opposing.found and opposing.is_end and not opposing.tus and not opposing.locked
    actual: opposing.distance
    covers: [7.2.1-1]
    cases:
      - {when: by_recognition and has_paired_other, above: paired.result + other_paired.result, rule: 7.2.1-2, say: both_at_once}
      - {when: by_recognition, above: paired.result + other.result, rule: 7.2.1-2, say: both_at_once}
      - {when: has_paired_other, above: plain.result + other_paired.result, rule: 7.2.1-2, say: both_at_once}
      - {above: plain.result + other.result, rule: 7.2.1-2, say: both_at_once}
titles:
  overlap: {da: Sikkerhedsafstand, en: Overlap}
  recognition: {da: Erkendelsesafstand, en: Recognition distance}
  shared_overlap: {da: Til modsat endepunkt, en: To opposing end point}
sentences:
  moving_buffer:
    da: Foran en sporstopper kan denne træde i stedet for sikkerhedsafstanden, hvis den er bevægelig.
    en: Before a buffer stop, that may take the overlap's place if it is a moving one.
  no_pair:
    da: Med så kort en erkendelsesafstand er ingen sikkerhedsafstand lang nok.
    en: With so short a recognition distance, no overlap is long enough.
  locking_unclear:
    da: Det er uklart, om gensidig spærring nedsætter afstanden på en station uden passagerudveksling.
    en: It is unclear whether mutual locking shortens the overlap at a station without passenger exchange.
  shared_with_home:
    da: Sikkerhedsafstanden er fælles med det modsatte I-signals og regnes højst frem til dette.
    en: The overlap is shared with that of the opposing I-signal, and counts no further than to it.
  both_at_once:
    da: Gælder, når begge togveje kan være stillet på én gang.
    en: Applies where both routes can be set at the same time.
