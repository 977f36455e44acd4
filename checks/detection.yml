section: "4.2"
about: {da: Togdetekteringsafsnittets mindste længde., en: The least length of a detection section.}
calculators:
  ordinary: {use: detection-length, speed: approach_speed, jointless: jointless}
  new: {use: detection-length, speed: approach_speed, jointless: jointless, isolation_12: new}
  old: {use: detection-length, speed: approach_speed, jointless: jointless, isolation_12: existing}
constants:
  shortest: 4.2-1:length
terms:
  is_old: given(existing) and existing
checks:
  - name: section
    for: [Togdetekteringsafsnit]
    actual: section_length
    speed: approach_speed
    covers: [4.2-1]
    cases:
      - min: ordinary.result
        rule: ordinary.result
        bands:
          - {min: shortest, below: ordinary.by_speed, say: reliable_release, note: 4.2-n2}
  - name: section
    for: [Isolation 12]
    actual: section_length
    speed: approach_speed
    covers: [10.1.4.1-2, 10.1.4.1-3]
    cases:
      - {when: is_old, min: old.result, rule: old.result}
      - {min: new.result, rule: new.result}
  # On a signal's row, the section behind it may or may not be isolation 12.
  - name: section
    for: [I, SI, VI, PU, SU, U, VU, AM, AM/DS, DS, DV, TU, VM]
    actual: section_length
    speed: approach_speed
    optional: true
    cases:
      - when: type = 'I' or type = 'U' or type = 'AM' or type = 'AM/DS'
        min: ordinary.result
        rule: ordinary.result
        bands:
          - {when: is_old, min: ordinary.result, below: old.result, verdict: not-checked, warn: may_be_12}
          - {when: not is_old, min: ordinary.result, below: new.result, verdict: not-checked, warn: may_be_12}
      - {min: ordinary.result, rule: ordinary.result}
titles:
  section: {da: Afsnitslængde, en: Section length}
sentences:
  reliable_release:
    da: Kan længden ikke opnås på stedet, skal det sikres, at opløsningen virker pålideligt.
    en: If the site does not allow the length, it must be ensured that release works reliably.
  may_be_12:
    da: For kort, hvis afsnittet er isolation 12. Giv afsnittet sin egen række for at afgøre det.
    en: Too short if the section is isolation 12. Give the section a row of its own to settle that.
