section: Anl 01 01
missing: det samlede mål i fig. 6, blindsporets øvrige mål i fig. 7 og den nøjagtige sporplan i hver figur.
figures:
  - title: Fig. 1. Togvejssporets længde
    remark: Ender sporet ved en tungespids, måles der dertil (regel Anl-01-01-3).
    tracks:
      main:
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      west:
      west_fouling: fouling
      east_fouling: fouling
      east:
    dimensions:
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "T + {{ Anl-01-01-2:allowance }}"}

  - title: Tillæggets dele (punkt 1.1), vist for et tog mod højre
    tracks:
      main:
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      west:
      west_fouling: fouling
      rear: {is: PU, on: loop, towards: left}
      front:
      latest: {is: stopping-place, on: loop, label: seneste standsningssted}
      signal: {is: PU, on: loop, towards: right}
      east_fouling: fouling
      east:
    stretches:
      - {is: standing-train, on: loop, from: rear, to: front}
    dimensions:
      - {from: west_fouling, to: rear, value: Anl-01-01-9:each_end}
      - {from: rear, to: front, rule: Anl-01-01-1, label: toglængde T}
      - {from: front, to: latest, label: margen, value: Anl-01-01-7:stopping_margin}
      - {from: latest, to: signal, label: synlighed, value: Anl-01-01-5:sighting}
      - {from: signal, to: east_fouling, value: Anl-01-01-9:each_end}
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "T + {{ Anl-01-01-2:allowance }}"}

  - title: Fig. 2 og 3. Sporet ender ved et frispormærke
    tracks:
      main:
      loop: {to: toe, joins: main}
    places:
      signal: {is: PU, on: loop, towards: right}
      joint: {is: joint, on: loop}
      fouling: fouling
      toe:
    dimensions:
      - {from: signal, to: joint, value: 4.6-3:distance}
      - {from: joint, to: fouling, label: SMUTO, value: 2.5-7:behind}
      - {from: signal, to: fouling, value: Anl-01-01-9:each_end}

  - title: Fig. 2 og 3. Sporet ender ved en tungespids
    remark: Ved et sidstløbende sporskifte rækker de {{ Anl-01-01-9:each_end }} ikke, se [vores note](ref:Anl-01-01-n1).
    tracks:
      branch: {from: toe, leaves: main}
      main:
    places:
      signal: {is: PU, towards: right}
      joint: joint
      toe:
    dimensions:
      - {from: signal, to: joint, value: 4.6-3:distance}
      - from: joint
        to: toe
        label: SMUTO
        value: 2.5-3:ahead.single.length
        note: 1
        cases:
          - {label: sidstløbende, value: 2.5-3:ahead.last.length}
      - {from: signal, to: toe, value: Anl-01-01-9:each_end}

  - title: Fig. 4. Flere spor, sideliggende overhalingsspor
    tracks:
      back: {label: Hovedspor}
      main: {label: Hovedspor}
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      west:
      west_fouling: fouling
      rear: {is: PU, on: loop, towards: left}
      name: {is: text, on: loop, label: Overhalingsspor}
      signal: {is: PU, on: loop, towards: right}
      east_fouling: fouling
      east:
    dimensions:
      - {from: west_fouling, to: rear, value: Anl-01-01-9:each_end}
      - {from: signal, to: east_fouling, value: Anl-01-01-9:each_end}
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "T + {{ Anl-01-01-2:allowance }}"}

  - title: Fig. 5. Flere spor, midtliggende overhalingsspor
    remark: Med de viste sporforbindelser afgrænses sporet af to tungespidser.
    tracks:
      upper: {label: Hovedspor}
      loop: {from: west, leaves: upper, to: east, joins: upper}
      lower: {label: Hovedspor}
    crossovers:
      - {from: lower_west, leaves: lower, to: west_toe, joins: loop}
      - {from: east_toe, leaves: loop, to: lower_east, joins: lower}
    places:
      west:
      lower_west:
      west_toe:
      rear: {is: PU, on: loop, towards: left}
      name: {is: text, on: loop, label: Overhalingsspor}
      signal: {is: PU, on: loop, towards: right}
      east_toe:
      lower_east:
      east:
    dimensions:
      - {from: west_toe, to: rear, value: Anl-01-01-9:each_end}
      - {from: signal, to: east_toe, value: Anl-01-01-9:each_end}
      - {from: west_toe, to: east_toe, rule: Anl-01-01-2, label: "T + {{ Anl-01-01-2:allowance }}"}

  - title: Fig. 6. Enkeltspor med samtidig indkørsel og sikkerhedsafstand inden for vigesporet
    remark: Eksemplet gælder {{ Anl-01-01-b7:speed }}. Det længste tog skal kunne stå mellem sporets to PU-signaler. Om summen af tillæggene, se [vores note](ref:Anl-01-01-n4).
    tracks:
      main:
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      west:
      west_fouling: fouling
      west_signals: {is: PU, towards: left}
      east_signals: {is: PU, towards: right}
      east_fouling: fouling
      east:
    stretches:
      - {is: route, on: loop, to: east_signals}
      - {is: overlap, on: loop, from: east_signals, to: east_fouling}
      - {is: route, on: main, from: right, to: west_signals}
      - {is: overlap, on: main, from: west_signals, to: west_fouling}
    dimensions:
      - {from: west_fouling, to: west_signals, label: sikkerhedsafstand, value: Anl-01-01-15:overlap.v60.length}
      - {from: west_signals, to: east_signals, rule: Anl-01-01-b7, label: plads til største toglængde}
      - {from: east_signals, to: east_fouling, label: sikkerhedsafstand, value: Anl-01-01-15:overlap.v60.length}
      - {from: west_fouling, to: east_fouling, label: sporlængde, unknown: Anl-01-01-n4}

  - title: Fig. 7. Blindspor med HKT
    remark: Rækkefølgen af målene er vores læsning. Sporets længde kan ikke findes af S og T alene.
    tracks:
      siding: {to: end}
    places:
      signal: {is: signal, towards: left, label: PU eller DV}
      front:
      rear:
      end: {is: buffer, towards: right}
    close: [end]
    stretches:
      - {is: standing-train, from: front, to: rear}
    dimensions:
      - {from: signal, to: front, label: "S, normalt", value: Anl-01-01-18:sighting}
      - {from: front, to: rear, rule: Anl-01-01-19, label: toglængde T efter materiellet}
      - {from: rear, to: end, unknown: Anl-01-01-n5}
