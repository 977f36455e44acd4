section: "7.5"
about:
  da: Afstanden til frispormærket ved sidedækning, og til det dækkende signal bag et endepunkt.
  en: The distance to the fouling mark in flank protection, and to the protecting signal behind an end point.
constants:
  derailer: 7.5.2-3:distance
  flank: 7.5.5-9:distance
  behind_block: 7.5.5-11:protection
  behind_shunting: 6.2-3:distance
checks:
  - name: clearance
    for: [Afløbssko]
    actual: clearance
    cases:
      - {min: derailer, rule: 7.5.2-3}
  - name: clearance
    for: [I, SI, VI, PU, SU, U, VU, DV, TU]
    actual: clearance
    optional: true
    covers: [7.5.2-7]
    cases:
      - {min: flank, rule: 7.5.5-9}
  # The danger point may be the fouling mark.
  - name: clearance
    for: [PU, DV, TU]
    when: not given(clearance) and given(danger_point) and danger_point < flank
    actual: danger_point
    cases:
      - {min: flank, verdict: not-checked, rule: 7.5.5-9, warn: if_fouling_mark, lacks: [clearance]}
  - name: cover
    for: [SI, SU]
    when: not route.kind = 'shunting'
    actual: route.cover
    speed: route.top_speed
    optional: true
    covers: [5.4.6-21, 5.4.7-23]
    cases:
      - {min: "lookup(behind_block.distance, route.top_speed)", rule: 7.5.5-11}
  - name: cover
    for: [SI, SU, PU, U, VU, DV, TU]
    when: route.kind = 'shunting'
    actual: route.cover
    cases:
      - {min: behind_shunting, rule: 6.2-3, say: shunting_route}
titles:
  clearance: {da: Til frispormærke, en: To fouling mark}
  cover: {da: Til dækningssignal, en: To protecting signal}
sentences:
  if_fouling_mark:
    da: For kort, hvis farepunktet er et frispormærke, som signalet dækker.
    en: Too short if the danger point is a fouling mark that the signal protects.
  shunting_route:
    da: Gælder en rangertogvej med "forbikørsel tilladt".
    en: Applies to a shunting route with "passing permitted".
