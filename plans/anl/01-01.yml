section: Anl 01 01
missing: figurernes nøjagtige sporplaner.
figures:
  - title: Fig. 1. Togvejssporets længde
    remark: Ender sporet ved en tungespids, måles der dertil (regel Anl-01-01-3).
    tracks:
      main:
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      west:
      west_fouling: fouling
      rear:
      middle:
      further:
      front:
      east_fouling: fouling
      east:
    stretches:
      - {is: standing-train, on: loop, from: rear, to: front}
    dimensions:
      - {from: rear, to: front, rule: Anl-01-01-1, label: toglængde T}
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "sporlængde: T + {{ Anl-01-01-2:allowance }}"}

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
      - {from: rear, to: front, rule: Anl-01-01-1, label: toglængde T, like: Anl-01-01-19:train_lengths.two_sa.length}
      - {from: front, to: latest, label: margen, value: Anl-01-01-7:stopping_margin}
      - {from: latest, to: signal, label: synlighed, value: Anl-01-01-5:sighting}
      - {from: signal, to: east_fouling, value: Anl-01-01-9:each_end}
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "sporlængde: T + {{ Anl-01-01-2:allowance }}"}

  - title: Fig. 2 og 3. Sporet ender ved et frispormærke
    remark: De {{ Anl-01-01-9:each_end }} rummer også tolerancer til sporforhold og master (regel Anl-01-01-9), så de er mere end summen af de to grænser.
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
    notes:
      1: Gælder et enkeltløbende eller førstløbende sporskifte. Et sidstløbende sporskifte i et koblet par uden samtidig omstilling kræver {{ 2.5-3:ahead.last.length }}.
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
      - {from: joint, to: toe, label: SMUTO, value: 2.5-3:ahead.single.length, note: 1}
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
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: "sporlængde: T + {{ Anl-01-01-2:allowance }}"}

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
      - {from: rear, to: signal, rule: Anl-01-01-1, label: "toglængde T, margen og synlighed", like: Anl-01-01-19:train_lengths.two_sa.length}
      - {from: signal, to: east_toe, value: Anl-01-01-9:each_end}
      - {from: west_toe, to: east_toe, rule: Anl-01-01-2, label: "sporlængde: T + {{ Anl-01-01-2:allowance }}"}

  - title: Fig. 6. Enkeltspor med samtidig indkørsel og sikkerhedsafstand inden for vigesporet
    missing: sporets samlede længde.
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
      - {from: west_signals, to: east_signals, rule: Anl-01-01-b7, label: plads til største toglængde, like: Anl-01-01-19:train_lengths.two_sa.length}
      - {from: east_signals, to: east_fouling, label: sikkerhedsafstand, value: Anl-01-01-15:overlap.v60.length}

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
      - {from: front, to: rear, rule: Anl-01-01-19, label: toglængde T efter materiellet, like: Anl-01-01-19:train_lengths.two_sa.length}
      - {from: rear, to: end, unknown: Anl-01-01-n5}

  - title: Sporlængdens dele med eventuelle tillæg
    after: Anl-01-01-2
    calculator: track-length
    notes:
      1: Kun ved specielle ekspeditionsforhold. Én sikkerhedsafstand lægges til, når den skal ligge inde i sporet (regel Anl-01-01-15), og én, når signalet også dækker nabosporet (regel Anl-01-01-17). Tillægget er vist som et led i summen. Selve sikkerhedsafstanden måles fra signalet til farepunktet (regel 7.2-2).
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
      extra:
      east_fouling: fouling
      east:
    stretches:
      - {is: standing-train, on: loop, from: rear, to: front}
    dimensions:
      - {from: west_fouling, to: rear, value: Anl-01-01-9:each_end}
      - {from: rear, to: front, rule: Anl-01-01-1, label: toglængde T, like: Anl-01-01-19:train_lengths.two_sa.length, input: train}
      - {from: front, to: latest, label: margen, value: Anl-01-01-7:stopping_margin, input: margin}
      - {from: latest, to: signal, label: synlighed, value: Anl-01-01-5:sighting, input: sighting}
      - {from: signal, to: extra, rule: Anl-01-01-15, label: evt. tillæg, note: 1, step: added}
      - {from: extra, to: east_fouling, value: Anl-01-01-9:each_end}
      - {from: west_fouling, to: east_fouling, rule: Anl-01-01-2, label: sporlængde, step: result}
