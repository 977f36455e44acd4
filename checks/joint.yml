section: "4.6"
about:
  da: Afstanden fra signalet til togdetekteringsafsnittets grænse.
  en: The distance from the signal to the detection boundary.
constants:
  close: 4.6-3:distance
  clear: 4.6-4:distance
  protecting: 7.5.5-13:signal_to_joint
checks:
  - name: joint
    for: [I, SI, SU, U, PU, DV]
    actual: joint
    cases:
      - {when: has_dwarf, max: close, rule: 4.6-5, note: 4.6-n2, say: with_dwarf}
      - {when: type = 'DV' or type = 'PU', max: close, rule: 4.6-3}
      - {min: clear, rule: 4.6-4}
  - name: joint
    for: [SI, SU, PU, DV]
    when: given(joint) and joint < protecting
    actual: joint
    cases:
      - {when: given(clearance), min: protecting, rule: 7.5.5-13}
      - {min: protecting, rule: 7.5.5-13, verdict: not-checked, warn: if_protecting, lacks: [clearance]}
titles:
  joint: {da: Til stød, en: To joint}
sentences:
  with_dwarf: {da: DV-signalet bestemmer afstanden., en: The DV-signal decides the distance.}
  if_protecting: {da: "For kort, hvis signalet dækker en togvej.", en: Too short if the signal protects a route.}
