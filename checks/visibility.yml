section: "5.3"
about:
  da: Synlighed af hovedsignaler, F-signaler, hastighedsvisere og signaler til overkørsler, med de nedsættelser, som kræver tilladelse.
  en: Visibility of main signals, F-signals, speed indicators and level-crossing signals, with the reductions that need permission.
constants:
  table: 5.3.2-1:required
  needs_atc: 5.2-4:speed
  distant: 5.3.1-1:visibility
  unwarned: 5.3.2-4:visibility
  slow_line: 5.3.2-4:speed
  indicator_cap: 5.3.2-5:cap
  hkt_marker: 5.3.8-1:visibility
  crossing_total: 5.3.9.1-2:visibility
  fault_signal: 5.3.9.2-1:visibility
  vi_coloured: 15.3.5-4:visibility
  vm_high: 15.6.3-2:high
terms:
  has_hkt: given(hkt) and hkt
  is_supervised: (given(atc) and atc) or has_hkt
calculators:
  sighting: {use: sighting-distance, speed: approach_speed}
  top: {use: sighting-distance, speed: last(table.speed)}
  slow: {use: low-speed-visibility, speed: approach_speed}
  slow_vi: {use: low-speed-visibility, speed: approach_speed, vi_signal: has_hkt}
  crossing: {use: crossing-visibility, speed: approach_speed}
  arrow: {use: arrow-marker, speed: approach_speed}
checks:
  - name: visibility
    for: [I, SI, SU, U, AM, AM/DS, DS]
    actual: visibility
    speed: approach_speed
    covers: [5.3.4-1, 5.3.5-3]
    cases:
      - when: type = 'U' and denies_endpoint and given(proceed_only) and proceed_only
        min: sighting.result
        rule: 5.3.5-2
        say: aim
        bands:
          - {below: sighting.result, verdict: not-checked}
      - when: approach_speed > last(table.speed)
        min: top.result
        rule: top.result
        note: 5.3.2-n1
        say: above_table
        bands:
          - {min: top.reduced, verdict: not-checked}
      - min: sighting.result
        rule: sighting.result
        bands:
          - when: given(speed) and given(line_speed) and speed < line_speed
            min: sighting.result
            say: slowed
          - when: not (approach_speed in needs_atc) or atc
            min: sighting.reduced
            below: sighting.result
            verdict: permission
            rule: sighting.reduced
            say: reduced
          - {min: sighting.reduced, below: sighting.result, say: reduced_needs_atc, note: 5.2-n2}
          - {when: is_supervised, min: slow.result, below: sighting.result, verdict: permission, rule: slow.result, say: low_speed}
          - {when: not (given(atc) and given(hkt)), min: slow.result, below: sighting.result, say: low_speed_possible}
  - name: visibility
    for: [I, AM, AM/DS, DS]
    when: speed_of_line in slow_line and not (warned.by_distant or warned.by_markers or markers)
    actual: visibility
    cases:
      - min: unwarned
        rule: 5.3.2-4
        say: without_warning
        bands:
          - {when: is_supervised and given(approach_speed), min: slow.result, below: unwarned, verdict: permission, rule: slow.result, say: low_speed}
  - name: visibility
    for: [F]
    actual: visibility
    cases:
      - min: distant
        rule: 5.3.1-1
        bands:
          - {when: is_supervised and given(approach_speed), min: slow.result, below: distant, verdict: permission, rule: slow.result, say: low_speed}
  - name: visibility
    for: [VI]
    actual: visibility
    cases:
      - when: has_hkt and given(approach_speed) and given(slow_vi.result)
        min: slow_vi.result
        rule: slow_vi.result
        bands:
          - {min: slow_vi.result, below: vi_coloured, verdict: permission, say: low_speed}
      - {min: vi_coloured, rule: 15.3.5-4, say: coloured_light}
  - name: visibility
    for: [VM]
    actual: visibility
    cases:
      - {min: vm_high, rule: 15.6.3-2, say: high_signal}
  - name: visibility
    for: [HKT-mærke]
    actual: visibility
    covers: [5.13.3-9]
    cases:
      - {min: hkt_marker, rule: 5.3.8-1}
  - name: visibility
    for: [Overkørselssignal, Uordenssignal]
    actual: visibility
    cases:
      - {when: type = 'Uordenssignal', min: fault_signal, rule: 5.3.9.2-1}
      - {min: crossing_total, rule: 5.3.9.1-2}
  - name: unbroken
    for: [Overkørselssignal]
    actual: unbroken
    speed: approach_speed
    cases:
      - {min: crossing.unbroken, rule: crossing.unbroken}
  # Between the table's speeds, the rule's own time gives less than the method that it offers.
  - name: unbroken
    for: [Pilmærke]
    actual: unbroken
    speed: approach_speed
    cases:
      - min: arrow.result
        rule: arrow.result
        bands:
          - {min: arrow.formula, below: arrow.result, verdict: not-checked, say: between_methods}
          - {below: arrow.result, rule: 5.3.9.3-1}
  - name: indicator
    for: [I, SI, PU, SU]
    actual: indicator
    optional: true
    covers: [5.3.10-6]
    cases:
      - {min: "min(visibility, indicator_cap)", rule: 5.3.2-5}
titles:
  visibility: {da: Synlighed, en: Visibility}
  unbroken: {da: Uafbrudt synlighed, en: Unbroken visibility}
  indicator: {da: Viserens synlighed, en: Indicator visibility}
sentences:
  aim:
    da: Afstanden skal tilstræbes, men er ikke et krav for dette signal.
    en: The distance is an aim for this signal, not a requirement.
  above_table:
    da: Skemaet har ingen række til så høj en hastighed. Det viste krav er den øverste rækkes.
    en: The table has no row for so high a speed. The limit shown is that of its highest row.
  slowed:
    da: Det forudsætter, at togene er nede på denne hastighed, før de når synlighedsafstanden.
    en: That presupposes that trains are down to this speed before they reach the sighting point.
  reduced:
    da: Nedsat synlighed kræver enighed i signalkommissionen, dokumentation og tilladelse.
    en: Reduced visibility needs the signal commission's agreement, documentation and permission.
  reduced_needs_atc:
    da: Nedsættelse ved denne hastighed forudsætter fast ATC.
    en: A reduction at this speed presupposes fixed ATC.
  low_speed:
    da: De øvrige betingelser for lav hastighed er ikke kontrolleret.
    en: The other conditions for low speed are not checked.
  low_speed_possible:
    da: Med fast ATC eller HKT kan der søges tilladelse efter reglerne for lav hastighed.
    en: With fixed ATC or HKT, permission can be sought under the rules for low speed.
  without_warning:
    da: Gælder på langsomme baner, når signalet hverken har afstandsmærker eller F-signal.
    en: Applies on slow lines where the signal has neither distance markers nor an F-signal.
  coloured_light:
    da: Gælder det farvede lys. Det hvide er ikke kontrolleret.
    en: Applies to the coloured light. The white one is not checked.
  high_signal:
    da: Gælder det høje signal. Det lave er ikke kontrolleret.
    en: Applies to the high signal. The low one is not checked.
  between_methods:
    da: Afstanden rækker til reglens tid, men ikke til metoden for hastigheder uden for skemaet.
    en: The distance is enough for the rule's time, but not for the method for speeds outside the table.
