section: "7"
about:
  da: Om en række modsiger sig selv, og om en angivet togvej kan findes.
  en: Whether a row contradicts itself, and whether a declared route can exist.
checks:
  - name: speeds
    when: given(line_speed) and stated_speed > line_speed
    actual: stated_speed
    cases:
      - {max: line_speed, rule: 5.3.2-6, say: above_line_speed}
  - name: distances
    when: given(recognition) and given(visibility) and recognition > visibility
    actual: recognition
    cases:
      - {max: visibility, rule: 7.2-8, say: beyond_sight}
  - name: endpoint_claim
    for: [PU, TU, U, VU, DV, Sporstopper, Stopmærke, HKT-mærke]
    when: denies_endpoint and (endpoint or (given(tus) and tus))
    cases:
      - {verdict: not-met, rule: 7.2-6, say: is_an_end}
  - name: relation
    when: not route.possible
    actual: route.length
    cases:
      - {verdict: not-met, rule: 7.1-3, say: impossible}
  - name: route_speeds
    when: route.declared and given(route.speed) and given(line_speed) and route.speed > line_speed
    actual: route.speed
    cases:
      - {max: line_speed, rule: 5.3.2-6, say: above_line_speed}
titles:
  speeds: {da: Rækkens hastigheder, en: The row's speeds}
  distances: {da: Rækkens afstande, en: The row's distances}
  endpoint_claim: {da: Rækkens endepunkt, en: The row's end point}
  relation: {da: Mulig togvej, en: Possible route}
  route_speeds: {da: Togvejens hastighed, en: The route's speed}
sentences:
  impossible: {da: Togvejen kan ikke findes., en: The route cannot exist.}
  above_line_speed:
    da: "Listen modsiger sig selv: en hastighed er højere end strækningshastigheden. Den højeste er brugt."
    en: "The list contradicts itself: a speed is above the line speed. The higher one is used."
  beyond_sight:
    da: "Rækken modsiger sig selv: signalet kan ikke erkendes længere ude, end det ses. Synligheden er brugt."
    en: "The row contradicts itself: the signal cannot be recognised from further away than it is seen. The visibility is used."
  is_an_end:
    da: "Listen modsiger sig selv: der står nej under Endepunkt, men en indkørselstogvej ender her."
    en: "The list contradicts itself: End point says no, but an entry route ends here."
