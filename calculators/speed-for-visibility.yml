title: Højeste hastighed ved en given synlighed
names: [hastighed-ved-synlighed]
about: Den højeste hastighed mod et hovedsignal, som dets synlighed tillader uden særlig tilladelse.
at: 5.3.2-7
inputs:
  visibility: {title: Synlighed, symbol: S, unit: m, max: 50000, names: [synlighed]}
constants:
  required: 5.3.2-1:required
  observation_time: 5.2-b2:observation_time
  near: 5.1.1-4:near
  low_speed: 5.2-3:low_speed
  high_speed: 5.2-3:high_speed
  low_range: 5.3.2-2:reduced
  high_range: 5.3.2-3:reduced
  unannounced_visibility: 5.3.2-4:visibility
steps:
  formula:
    title: Formlens hastighed
    symbol: F
    unit: km/t
    formula: down(max(0, visibility - near) / observation_time, 0.1 km/t)
    rule: 5.2-b2
    beside: true
  result:
    title: Højeste hastighed
    symbol: V
    unit: km/t
    bound: max
    cases:
      - when: visibility < required.v60.visibility
        none: Uden tilladelse kræves mindst {{ required.v60.visibility }} ved enhver hastighed.
        rule: 5.3.2-1
      - {formula: "highest(required.visibility, visibility)", rule: 5.3.2-1}
remarks:
  - when: given(result)
    say: Er strækningshastigheden højere, skal toget være nede på {{ result }} senest i den krævede synlighedsafstand.
    rule: 5.3.2-7
  - when: given(result) and visibility < unannounced_visibility
    say: Uden både afstandsmærker og F-signal kan der kræves {{ unannounced_visibility }}.
    rule: 5.3.2-4
  - when: not given(result) and visibility >= low_range.min
    say: Som nedsat synlighed kan {{ visibility }} tillades til og med {{ low_speed }} på betingelserne i regel 5.2-3.
    rule: 5.3.2-2
  - when: visibility < low_range.min
    say: Under {{ low_range.min }} er kun reglerne for lav hastighed i afsnit 5.3.10 tilbage.
  - when: visibility >= high_range.min and result < high_speed.max
    say: Med fast ATC kan {{ visibility }} tillades som nedsat synlighed til og med {{ high_speed.max }} på betingelserne i regel 5.2-3.
    rule: 5.3.2-3
    note: 5.2-n2
  - when: result = last(required.speed)
    say: Skemaet slutter ved {{ result }} og siger intet om højere hastigheder.
    note: 5.3.2-n1
example: {visibility: 300}
plot: {input: visibility, to: 400 m, curve: formula, points: required.visibility}
rising: {result: visibility, formula: visibility}
inverts:
  - {step: formula, input: visibility, of: sighting-distance.formula, for: speed}
  - {step: result, input: visibility, of: sighting-distance, for: speed}
