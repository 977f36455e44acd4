section: "10.2"
about:
  da: DS-signalets afstand til farepunktet, og om en overkørsel skal have dækningssignal.
  en: The DS-signal's distance to the danger point, and whether a level crossing needs a protecting signal.
constants:
  before_danger: 10.2.3-4:distance
  halts: 10.2.4-1:distances
  before_siding: 10.5.3-1:distance
terms:
  at_crossing: given(covers_crossing) and covers_crossing
checks:
  # The overlap runs to the danger point, so the two are one distance.
  - name: overlap
    for: [DS, AM/DS]
    when: route.kind = 'line' and given(danger_point) and not at_crossing
    actual: danger_point
    cases:
      - {min: before_danger, rule: 10.2.3-4, say: to_danger_point}
  - name: overlap
    for: [DS, AM/DS]
    when: route.kind = 'line' and not given(danger_point) and not at_crossing
    actual: route.overlap
    cases:
      - {min: before_danger, rule: 10.2.3-4, say: to_danger_point}
  # Points are a danger point also behind a signal that is there for a crossing.
  - name: overlap
    for: [DS, AM/DS]
    when: route.kind = 'line' and at_crossing and given(points)
    actual: points
    cases:
      - {min: before_danger, rule: 10.2.3-4, say: to_danger_point}
  - name: siding
    for: [AM/DS]
    when: given(shunting) and shunting
    actual: danger_point
    cases:
      - min: before_siding.min
        max: before_siding.max
        rule: 10.5.3-1
        bands:
          - {below: before_siding.min, verdict: not-checked, warn: normally}
          - {above: before_siding.max, verdict: not-checked, say: normally}
  - name: line_block
    for: [DS]
    cases:
      - {when: around.line_block, verdict: not-met, rule: 10.2.3-3, say: must_be_block_signal}
      - {verdict: met, rule: 10.2.3-3}
  - name: crossing
    for: [Overkørsel]
    actual: around.halt
    speed: speed_of_line
    cases:
      - {when: not late_activation, verdict: met, rule: 10.2.4-1, say: not_late}
      - {when: around.covered, verdict: met, rule: 10.2.4-1, say: covered}
      - {when: speed_of_line > last(halts.speed), verdict: not-checked, rule: 10.2.4-1, note: 10.2.4-n1, say: no_row}
      - when: speed_of_line in halts.speed
        min: lookup(halts.distance, speed_of_line)
        rule: 10.2.4-1
        say: needs_signal
      - {min: "lookup(halts.distance, speed_of_line)", rule: 10.2.4-1, note: 10.2.4-n1, say: needs_signal}
titles:
  overlap: {da: Sikkerhedsafstand, en: Overlap}
  siding: {da: Til sidespor, en: To siding}
  line_block: {da: DS uden linjeblok, en: DS without line block}
  crossing: {da: Til trinbræt, en: To halt}
sentences:
  to_danger_point:
    da: Afstanden til farepunktet gælder ved enhver hastighed.
    en: The distance to the danger point applies at any speed.
  normally:
    da: Afstanden ligger uden for det, reglen normalt kræver.
    en: The distance is outside what the rule normally requires.
  must_be_block_signal:
    da: På en strækning med linjeblok skal signalet være et AM/DS-signal.
    en: On a line with line block the signal must be an AM/DS-signal.
  not_late: {da: Overkørslen har ikke sen tænding., en: The crossing does not have late activation.}
  covered: {da: Et signal dækker overkørslen., en: A signal protects the crossing.}
  no_row: {da: Ingen række dækker hastigheden., en: No row covers the speed.}
  needs_signal:
    da: Ligger trinbrættet nærmere, skal et signal dække en overkørsel med sen tænding.
    en: If the halt is nearer, a signal must protect a crossing with late activation.
