title: Placering af F-signal
names: [f-signal]
about: Afstanden fra et F-signal til dets hovedsignal.
at: 5.4.1-4
inputs:
  speed: {title: Strækningshastighed, symbol: V, unit: km/t, max: 500, names: [hastighed, strækningshastighed]}
  shift: {title: Forøgelse af hensyn til synligheden, symbol: Δ, unit: m, min: 0, max: 50000, default: 0 m, names: [flytning]}
  spacing: {title: Afstand mellem de to hovedsignaler, symbol: H, unit: m, max: 50000, optional: true, names: [signalafstand]}
constants:
  distances: 5.4.1-4:distances
  required_from: 5.4.1-1:speed
  free: 5.4.1-5:increase
  permitted: 5.4.1-7:increase
  clearance: 5.4.1-11:distance
steps:
  normal: {title: Normal afstand, symbol: N, unit: m, formula: "lookup(distances.distance, speed)", rule: 5.4.1-4}
  after:
    title: Afstand fra det foregående hovedsignal
    symbol: B
    unit: m
    when: given(spacing)
    formula: spacing - (normal + shift)
    rule: 5.4.1-11
    beside: true
  result:
    title: Afstand til hovedsignalet
    symbol: A
    unit: m
    cases:
      - when: shift > permitted.max
        none: Ingen regel tillader at flytte F-signalet mere end {{ permitted.max }}.
        rule: 5.4.1-7
      - when: given(spacing) and after < clearance
        none: F-signalet ville stå under {{ clearance }} efter det foregående hovedsignal. Det udelades, og hovedsignalet skal selv forsignalere.
        rule: 5.4.1-12
      - {formula: normal + shift, rule: 5.4.1-4}
remarks:
  - when: not (speed in distances.speed)
    warn: Ingen række dækker {{ speed }}. Den højere række er brugt, men afstanden må afklares med den forvaltende instans.
    note: 5.4.1-n2
  - when: not (speed in required_from)
    say: Til og med {{ required_from }} er et F-signal ikke påkrævet.
    rule: 5.4.1-2
  - when: given(result) and shift > 0 m and shift in free
    say: Flytningen kræver ingen tilladelse. Afstandsmærket ved F-signalet skal flyttes med.
    rule: 5.4.1-6
  - when: given(result) and not (shift in free)
    warn: En flytning på mere end {{ free }} kræver tilladelse, og afstandsmærkerne bliver stående.
    rule: 5.4.1-7
    note: 5.4.1-n3
example: {speed: 120}
plot: {input: speed, to: 160 km/t, points: distances.distance}
rising: {normal: speed}
