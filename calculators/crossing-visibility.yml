title: Synlighed af signaler til overkørsler
names: [overkørselssynlighed]
about: Hvor langt et overkørselssignal eller et uordenssignal skal kunne ses.
at: 5.3.9.1
inputs:
  signal:
    title: Signal
    names: [signaltype]
    options:
      crossing: {title: Overkørselssignal, names: [overkørselssignal]}
      fault: {title: Uordenssignal, names: [uordenssignal]}
  speed:
    title: Højeste hastighed efter mærke 11.5
    names: [hastighed]
    symbol: V
    unit: km/t
    max: 500
    when: signal = 'crossing'
constants:
  time: 5.3.9.1-1:time
  least: 5.3.9.1-2:visibility
  fault_visibility: 5.3.9.2-1:visibility
  fault_range: 5.3.9.2-1:range
steps:
  v: {title: Hastighed i m/s, unit: m/s, when: signal = 'crossing', formula: speed, rule: 5.3.9.1-4}
  unbroken:
    title: Heraf uden afbrydelse
    symbol: U
    unit: m
    when: signal = 'crossing'
    formula: v * time
    rule: 5.3.9.1-1
    beside: true
  result:
    title: Samlet synlighed
    symbol: S
    unit: m
    bound: min
    largest:
      - {when: signal = 'crossing', formula: least, rule: 5.3.9.1-2}
      - {when: signal = 'crossing', formula: unbroken, rule: 5.3.9.1-1}
      - when: signal = 'fault'
        formula: fault_visibility
        say: Synligheden skal ligge inden for de sidste {{ fault_range }} før signalet.
        rule: 5.3.9.2-1
remarks:
  - when: signal = 'crossing'
    say: De første {{ unbroken }} efter mærke 11.5 skal være uden afbrydelse. Det svarer til {{ time }}.
    rule: 5.3.9.1-2
example: {speed: 120}
plot: {input: speed, to: 140 km/t, curve: unbroken}
rising: {result: speed, unbroken: speed}
