title: Synlighed ved lav hastighed
names: [lav-hastighed]
about: Hvor kort synligheden må være efter undtagelsen for områder med lav hastighed.
at: 5.3.10-4
inputs:
  speed: {title: Hastighed mod signalet, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  vi_signal: {title: Signalet er et VI-signal på S-banen, names: [vi]}
constants:
  slow: 5.3.10-1:speed
  ordinary: 5.3.10-4:required
  vi: 5.3.10-7:required
  deceleration: 7.1-1:deceleration
  reaction_time: 7.1-1:reaction_time
  observation_time: 5.2-b2:observation_time
  vi_time: 5.3.10-b3:observation_time
  near: 5.1.1-4:near
steps:
  v: {title: Hastighed i m/s, unit: m/s, formula: speed, rule: 7.1-1}
  braking:
    title: Bremseafstand
    symbol: B
    unit: m
    formula: v^2 / (2 * deceleration) + reaction_time * v
    rule: 7.1-1
  observation:
    title: Synlighed til iagttagelse
    symbol: I
    unit: m
    cases:
      - {when: not vi_signal, formula: v * observation_time + near, rule: 5.2-b2}
      - {when: vi_signal, formula: v * vi_time, rule: 5.3.10-b3}
  formula:
    title: Formlernes værdi
    symbol: F
    unit: m
    beside: true
    cases:
      - {when: not vi_signal, formula: "max(braking, observation)", rule: 5.3.10-b2}
      - {when: vi_signal, formula: braking + observation, rule: 5.3.10-b3}
  result:
    title: Mindste synlighed
    symbol: S
    unit: m
    bound: min
    cases:
      - when: not (speed in slow)
        none: Over {{ slow }} gælder de almindelige synlighedsregler.
        rule: 5.3.10-1
      - {when: not vi_signal, formula: "lookup(ordinary.visibility, speed)", rule: 5.3.10-4}
      - {when: vi_signal, formula: "lookup(vi.visibility, speed)", rule: 5.3.10-7}
remarks:
  - when: given(result)
    warn: Undtagelsen kræver fast ATC (ikke ATC Togstop) eller HKT, enighed i signalkommissionen, dokumentation og tilladelse. Se også regel 5.3.10-2, regel 5.3.10-8 og regel 5.3.10-9.
    rule: 5.3.10-3
  - when: given(result) and not printed(ordinary.speed, speed)
    say: Skemaet har ikke {{ speed }}, så nærmeste højere række er brugt.
  - when: result < formula
    say: De trykte {{ result }} ligger lidt under formlernes {{ formula }}.
    note: 5.3.10-n1
  - when: given(result) and vi_signal
    say: Skemaet medregner ikke de sidste {{ near }} foran signalet, som den almindelige formel gør.
    note: 5.3.10-n2
stricter:
  - {assume: {vi_signal: "yes"}}
example: {speed: 30}
plot: {input: speed, to: 40 km/t, curve: formula, points: ordinary.visibility}
rising: {result: speed, braking: speed, observation: speed}
printed:
  - {figure: "5.3.10-4:required.braking", formula: braking, inputs: {speed: .speed}}
  - figure: 5.3.10-4:required.observation
    formula: observation
    inputs: {speed: .speed}
    differs: {v40: 5.3.10-n1}
  - {figure: "5.3.10-4:required.visibility", formula: formula, inputs: {speed: .speed}}
  - figure: 5.3.10-7:required.observation
    title: Iagttagelse efter formlen i afsnit 5.2
    formula: observation + near
    inputs: {speed: .speed, vi_signal: "yes"}
    differs: {v30: 5.3.10-n2, v40: 5.3.10-n2}
  - figure: 5.3.10-7:required.visibility
    formula: formula
    inputs: {speed: .speed, vi_signal: "yes"}
  - figure: 5.3.8-1:visibility
    title: Synlighed af HKT-standsningsmærker
    formula: formula
    inputs: {speed: 5.3.10-4:required.v30.speed}
