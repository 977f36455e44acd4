title: Sighting distance
about: How far away the driver must be able to see the stopping place.
at: 1.2-1
inputs:
  speed: {title: Permitted speed, symbol: V, unit: km/t, max: 100}
constants:
  time: 1.2-1:time
steps:
  result: {title: Sighting distance, symbol: D, unit: m, formula: speed * time, rule: 1.2-1}
