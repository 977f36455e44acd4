section: "7.7.2.1"
figures:
  - title: Nødopløsningstid med positiv forsignalering
    after: 7.7.2.1-1
    calculator: release-entry
    notes:
      1: Kommer forsignaleringen fra en fremskudt ATC-balise, og er der intet F-signal, regnes der fra balisen. Er der to, bruges den nærmest I-signalet (regel 7.7.2.1-3 og regel 7.7.2.1-4).
      2: Har I-signalet linjeleder, slutter køretiden i stedet, hvor den begynder.
      3: Vurderes konkret. Ellers bruges {{ 7.7.2.1-7:default_visibility }}.
      4: Udelades på S-baner med fuldstændig HKT (regel 7.7.2.1-6).
    places:
      distant:
        - {is: signal, towards: right, label: AM eller F, note: 1}
        - {is: text, label: valgt hastighed, input: speed}
      between:
      loop:
      seen: {is: viewpoint, label: synlighedspunkt}
      entry: {is: I, towards: right, shows: stop}
    stretches:
      - {is: loop, from: loop, to: entry}
    dimensions:
      - {from: distant, to: seen, rule: 7.7.2.1-1, label: køretidens strækning uden linjeleder}
      - {from: seen, to: entry, rule: 7.7.2.1-7, label: synlighed, note: 3, input: sighting}
      - {from: loop, to: entry, rule: 7.7.2.1-5, label: evt. linjeleder, note: 2, input: loop}
      - {from: distant, to: entry, rule: 7.7.2.1-1, label: afstand fra forsignal til I-signal, input: distance}
    timeline:
      from: Toget passerer forsignalet, og signalet tages tilbage
      to: Toget holder
      parts:
        - {rule: 7.7.2.1-1, label: køretid, note: 4, step: running}
        - {value: 7.7.2.1-1:reaction_time, label: reaktion}
        - {rule: 7.7.2.1-1, label: "bremsetid ved {{ 7.1-1:deceleration }}", step: braking}
      total: {value: 7.7.2.1-8:max_time, label: "nødopløsningstid, afrundet", step: result}
