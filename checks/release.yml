section: "7.7"
about:
  da: Nødopløsningstid og opløsningstid for togvejstabellens togveje.
  en: The emergency release time and the release time of the route table's routes.
constants:
  tolerance: 7.7-2:tolerance
terms:
  from_home: route.start = 'I' or route.start = 'VI' or route.start = 'SI'
  has_hkt: given(hkt) and hkt
calculators:
  positive: {use: release-entry, speed: route.line_speed, distance: route.from_distant, sighting: route.start_visibility}
  on_s_bane: {use: release-entry, speed: route.line_speed, hkt: has_hkt}
  restrictive: {use: release-restrictive, distance: route.to_points, signal: route.to_signal}
  leaving: {use: release-exit, distance: route.to_points, through: route.through}
  standing: {use: release-overlap, distance: route.release_distance, speed: route.top_speed}
checks:
  # Where rounding to the nearest step falls below the minimum, the next step satisfies both rules.
  - name: emergency_time
    when: route.declared and route.possible and route.kind = 'entry' and from_home
    actual: route.emergency_time
    optional: true
    covers: [7.7-1, 7.7-3, 7.7.2-2, 7.7.2.1-7, 7.7.2.2-2]
    cases:
      - when: not route.positive
        min: restrictive.result
        rule: restrictive.result
        bands:
          - {above: restrictive.result + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
      - when: has_hkt and given(on_s_bane.next_step)
        min: on_s_bane.next_step
        rule: on_s_bane.result
        bands:
          - {above: on_s_bane.next_step + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
      - when: has_hkt
        min: on_s_bane.result
        rule: on_s_bane.result
        bands:
          - {above: on_s_bane.result + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
      - when: given(positive.next_step)
        min: positive.next_step
        rule: positive.result
        bands:
          - {above: positive.next_step + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
      - min: positive.result
        rule: positive.result
        bands:
          - {above: positive.result + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
  - name: emergency_time
    when: route.declared and route.possible and route.kind = 'exit'
    actual: route.emergency_time
    optional: true
    cases:
      - {when: route.through, verdict: not-checked, rule: 7.7.3-2, say: as_entry_part}
      - min: leaving.result
        rule: leaving.result
        bands:
          - {above: leaving.result + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
  - name: release_time
    for: [PU, TU, U, VU, DV, SI, SU, Stopmærke]
    when: route.declared and route.possible and (route.kind = 'entry' or (type = 'SU' and route.kind = 'exit'))
    actual: route.release_time
    optional: true
    covers: [7.7.6-3, 7.7.6-8]
    cases:
      - when: given(standing.next_step)
        min: standing.next_step
        rule: standing.result
        bands:
          - {above: standing.next_step + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
      - min: standing.result
        rule: standing.result
        bands:
          - {above: standing.result + tolerance, verdict: not-checked, rule: 7.7-2, say: longer}
titles:
  emergency_time: {da: Nødopløsningstid, en: Emergency release time}
  release_time: {da: Opløsningstid, en: Release time}
sentences:
  longer:
    da: Tiden er mere end {{ tolerance }} for lang, medmindre udstyret er fælles med en togvej, der kræver den.
    en: The time is more than {{ tolerance }} too long, unless the equipment is shared with a route that needs it.
  as_entry_part:
    da: Togvejen skal have samme tid som gennemkørslens indkørselsdel.
    en: The route must have the same time as the entry part of the through route.
