title: Varslingslængde
about: Den strækning, toget kører, mens bommen varsler.
at: 1.2-1
inputs:
  speed: {title: Hastighed, symbol: V, unit: km/t, max: 200}
constants:
  time: 1.2-1:time
steps:
  result: {title: Længde, symbol: L, unit: m, formula: speed * time, rule: 1.2-1}
