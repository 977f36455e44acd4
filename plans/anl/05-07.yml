section: Anl 05 07
missing: de normale mål mellem signalerne og fra signal til stød. Noternes placering er vores læsning ([12'eren](ref:Anl-05-03-n1), [stødet](ref:Anl-05-04-n1) og [VU-signalet](ref:Anl-05-07-n1)).
figures:
  - title: Dobbeltspor med 12'er
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: VU-signalet må også stå til venstre for sporet (afsnit 5.4.4).
      3: I bestående anlæg er {{ Anl-05-03-4:length }} nok.
    remark: Signalerne for venstre spor står efter første prioritet (regel 5.4.2-31 og regel 5.4.4-2). Ved VU-signalet kan rangergrænsemærket undværes (regel 5.13.4-8).
    sides: {left: Fri bane, right: Station}
    tracks:
      out:
      in:
    crossovers:
      - {from: toe, leaves: in, to: far_toe, joins: out}
    places:
      entry: [{is: I, on: out, towards: right, label: venstre spor}, {is: I, on: in, towards: right}]
      outer: joint
      inner: joint
      exit: [{is: U, on: out, towards: left}, {is: VU, on: in, towards: left, note: 2}]
      limit: {is: shunting-limit, on: out, towards: left}
      toe:
      far_toe:
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - {from: outer, to: inner, label: 12'er, value: 4.2-4:length, note: 3}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - {from: entry, to: exit, label: I–U som fælles sikkerhedsafstand, value: 7.2.1-4:length}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}

  - title: Dobbeltspor uden 12'er
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
      3: VU-signalet må også stå til venstre for sporet (afsnit 5.4.4).
    sides: {left: Fri bane, right: Station}
    tracks:
      out:
      in:
    crossovers:
      - {from: toe, leaves: in, to: far_toe, joins: out}
    places:
      entry: [{is: I, on: out, towards: right, label: venstre spor}, {is: I, on: in, towards: right}]
      joint: joint
      exit: [{is: U, on: out, towards: left}, {is: VU, on: in, towards: left, note: 3}]
      limit: {is: shunting-limit, on: out, towards: left}
      toe:
      far_toe:
    dimensions:
      - {from: entry, to: joint, label: S-bane med fuld HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: joint, to: exit, label: S-bane med fuld HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: entry, to: exit, label: I–U som fælles sikkerhedsafstand, value: 7.2.1-4:length}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}
