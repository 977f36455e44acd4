title: Længde af togdetekteringsafsnit
names: [togdetektering]
about: Den mindste længde af et afsnit med sporisolation eller akseltællere.
at: 4.2-3
inputs:
  speed: {title: Hastighed gennem afsnittet, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  isolation_12:
    title: Er afsnittet "isolation 12"?
    names: [isolation12]
    options:
      "no": {title: Nej, names: [nej]}
      new: {title: 'Ja, i et nyanlæg', names: [nyanlæg]}
      existing: {title: 'Ja, i et bestående anlæg', names: [bestående]}
  jointless: {title: Afsnittet er en stødløs sporisolation, names: [stødløs]}
constants:
  lengths: 4.2-3:lengths
  jointless_length: 4.2-2:length
  new_length: 4.2-4:length
  existing_length: 4.2-5:length
steps:
  by_speed:
    title: Længde efter hastigheden
    symbol: L_V
    unit: m
    when: speed <= last(lengths.speed)
    formula: lookup(lengths.length, speed)
    rule: 4.2-3
  ordinary:
    title: Længde af et almindeligt afsnit
    symbol: L_A
    unit: m
    when: speed <= last(lengths.speed)
    cases:
      - {when: not jointless, formula: by_speed, rule: 4.2-3}
      - {when: jointless, formula: "max(by_speed, jointless_length)", rule: 4.2-2}
  result:
    title: Mindste længde
    symbol: L
    unit: m
    bound: min
    largest:
      - when: speed > last(lengths.speed)
        none: Tabellen har ingen række til så høj en hastighed.
        rule: 4.2-3
        note: 4.2-n2
      - {formula: by_speed, rule: 4.2-3}
      - {when: jointless, formula: jointless_length, rule: 4.2-2}
      - {when: isolation_12 = 'new', formula: new_length, rule: 4.2-4}
      - {when: isolation_12 = 'existing', formula: existing_length, rule: 4.2-5}
remarks:
  - when: given(result) and speed > lengths.v60.speed and not printed(lengths.speed, speed)
    say: "{{ speed }} ligger mellem to rækker, så den højere er brugt."
  - when: isolation_12 = 'existing' and by_speed > existing_length
    say: Ved denne hastighed kræver tabellen mere end de {{ existing_length }} for "isolation 12". Det største krav er brugt.
    note: 4.2-n1
stricter:
  - {assume: {jointless: "yes"}}
  - {assume: {isolation_12: new}}
  - {assume: {isolation_12: existing}}
example: {speed: 120}
plot: {input: speed, to: 200 km/t, points: lengths.length}
rising: {result: speed}
