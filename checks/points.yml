section: 5.4.2
about: {da: I-signalets afstand til yderste sporskifte., en: The I-signal's distance to the outermost points.}
constants:
  ordinary: 5.4.2-18:distance
  with_shunting: 5.4.2-24:distance
checks:
  - name: points
    for: [I]
    actual: points
    cases:
      - {when: shunting, min: with_shunting, rule: 5.4.2-24, say: shunting}
      - {min: ordinary, rule: 5.4.2-18}
  # The fouling mark may be the nearer end of the points.
  - name: points
    for: [I]
    when: given(clearance)
    actual: clearance
    cases:
      - {when: shunting, min: with_shunting, rule: 5.4.2-24, say: shunting}
      - {min: ordinary, rule: 5.4.2-18}
titles:
  points: {da: Til sporskifte, en: To points}
sentences:
  shunting:
    da: Gælder, hvor der normalt rangeres i hovedsporene.
    en: Applies where shunting in the main tracks is normal.
