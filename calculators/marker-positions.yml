title: Placering af afstandsmærker
names: [afstandsmærker]
about: Hvilke afstandsmærker der opstilles mellem to hovedsignaler.
at: 5.13.2-18
inputs:
  spacing: {title: Afstand mellem hovedsignalerne, symbol: H, unit: m, max: 50000, names: [signalafstand, afstand]}
  shift: {title: Flytning til en køreledningsmast, symbol: Δ, unit: m, min: 0, max: 50000, default: 0 m, names: [flytning]}
constants:
  boards: 5.13.2-18:boards
  near: 5.13.2-18:near
  middle: 5.13.2-18:middle
  far: 5.13.2-18:far
  increase: 5.13.2-11:increase
steps:
  inner:
    title: Mærket for {{ near }} står ved
    symbol: A_1
    unit: m
    when: spacing >= near and shift in increase
    formula: near + shift
    rule: 5.13.2-18
    beside: true
  outer:
    title: Mærket for {{ middle }} står ved
    symbol: A_2
    unit: m
    when: spacing >= middle and shift in increase
    formula: middle + shift
    rule: 5.13.2-18
    beside: true
  outermost:
    title: Mærket for {{ far }} står ved
    symbol: A_3
    unit: m
    when: spacing >= far and shift in increase
    formula: far + shift
    rule: 5.13.2-18
    beside: true
  result:
    title: Antal afstandsmærker
    symbol: n
    unit: count
    cases:
      - when: not (shift in increase)
        none: Et afstandsmærke må højst flyttes {{ increase }}.
        rule: 5.13.2-11
      - when: spacing >= far
        formula: last(boards.count) + 1
        say: Fra {{ far }} udelades ingen mærker, så mærket for {{ far }} er talt med. Det følger af tabellen, men hovedreglen står i SR.
        rule: 5.13.2-18
        note: 5.13.2-n2
      - {formula: "lookup(boards.count, spacing)", rule: 5.13.2-18}
remarks:
  - when: inner > spacing or outer > spacing or outermost > spacing
    warn: Med flytningen kommer et mærke til at stå før det foregående hovedsignal. Det tager teksten ikke stilling til.
    rule: 5.13.2-11
example: {spacing: 1000}
plot: {input: spacing, to: 1600 m}
rising: {result: spacing}
