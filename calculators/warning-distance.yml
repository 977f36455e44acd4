title: Tændeafstand for varslingsanlæg
names: [tændeafstand]
about: Hvor langt før en perronovergang toget skal tænde varslingsanlægget.
at: 5.11.3-5
inputs:
  speed: {title: Hastighed, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  profile:
    title: Stykker med anden hastighed
    names: [profil]
    help: Skriv længde@hastighed fra overgangen og udad, fx 100@40 / 200@60. Længere ude gælder hastigheden ovenfor.
    optional: true
    columns:
      stretch: {title: Stykkernes længde, symbol: L_i, unit: m, max: 50000}
      stretch_speed: {title: Stykkernes hastighed, symbol: V_i, unit: km/t, max: 500}
constants:
  time: 5.11.3-5:warning_time
  distances: 5.11.3-5:distances
  rounding: 5.11.3-n1:rounding
  too_fast: 5.11.2-1:speed
  reaction_time: 5.11.3-2:reaction_time
  message_time: 5.11.3-3:message_time
  crossing_time: 5.11.3-4:crossing_time
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 5.11.3-5}
  times:
    title: Køretid på hvert stykke
    symbol: t_i
    unit: s
    when: given(profile)
    formula: stretch / stretch_speed
    rule: 5.11.3-6
  covered:
    title: Den del af hvert stykke, der køres inden for varslingstiden
    symbol: D_i
    unit: m
    when: given(profile)
    formula: min(stretch, stretch_speed * max(0, time - before(times)))
    rule: 5.11.3-6
  formula:
    title: Vej på varslingstiden
    symbol: F
    unit: m
    beside: true
    cases:
      - {when: not given(profile), formula: v * time, rule: 5.11.3-5}
      - {when: given(profile), formula: "sum(covered) + v * max(0, time - sum(times))", rule: 5.11.3-6}
  result:
    title: Tændeafstand
    symbol: T
    unit: m
    bound: min
    cases:
      - when: speed in too_fast or (given(profile) and largest(stretch_speed) in too_fast)
        none: Over {{ too_fast }} bruges varslingsanlæg ikke. Adgangen til perronen skal være niveaufri.
        rule: 5.11.2-1
      - when: not given(profile) and speed in distances.speed
        formula: lookup(distances.distance, speed)
        rule: 5.11.3-5
      - when: given(profile) or not (speed in distances.speed)
        formula: up(formula, rounding)
        say: Afstanden er regnet ud fra de faktiske hastigheder og rundet op til et multiplum af {{ rounding }} ligesom tabellens.
        rule: 5.11.3-6
        note: 5.11.3-n1
remarks:
  - when: result < formula
    warn: Tabellens {{ result }} giver mindre end {{ time }} varsling, som kræver {{ formula }}.
example: {speed: 100}
plot: {input: speed, to: 160 km/t, curve: formula, points: distances.distance}
rising: {result: speed}
printed:
  - figure: 5.11.3-5:distances.distance
    formula: up(formula, rounding)
    inputs: {speed: .speed}
    round: up
  - figure: 5.11.3-5:warning_time
    title: Varslingstiden som sum af sine tre dele
    formula: reaction_time + message_time + crossing_time
    inputs: {speed: 40}
