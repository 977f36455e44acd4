section: Anl 05 07
missing: de normale mål mellem signalerne og fra signal til stød. Noternes placering er vores læsning ([12'eren](ref:Anl-05-03-n1), [stødet](ref:Anl-05-04-n1) og [VU-signalet](ref:Anl-05-07-n1)).
figures:
  - title: Dobbeltspor med 12'er
    remark: Fri bane er til venstre. Signalerne for venstre spor står efter første prioritet (regel 5.4.2-31 og regel 5.4.4-2). Ved VU-signalet kan rangergrænsemærket undværes (regel 5.13.4-8).
    tracks:
      out:
      in:
    crossovers:
      - {from: toe, leaves: in, to: far_toe, joins: out}
    places:
      entry: [{is: I, on: out, towards: right, label: venstre spor}, {is: I, on: in, towards: right}]
      outer: joint
      twelve: {is: section, label: 12'er}
      inner: joint
      exit: [{is: U, on: out, towards: left}, {is: VU, on: in, towards: left, note: 2}]
      limit: {is: shunting-limit, on: out, towards: left}
      toe:
      far_toe:
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: Anl-05-03-4:length, note: 3}
      - {from: inner, to: exit, label: U, value: 4.6-4:distance}
      - {from: entry, to: exit, label: som fælles sikkerhedsafstand, value: 7.2.1-4:length}
      - {from: entry, to: limit, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}

  - title: Dobbeltspor uden 12'er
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
      - from: entry
        to: joint
        unknown: Anl-05-04-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-05-04-1:distance, note: 2}
      - from: joint
        to: exit
        unknown: Anl-05-04-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: exit, to: limit, label: S-bane med fuldstændig HKT, value: 5.13.4-9:distance}
      - {from: entry, to: exit, label: som fælles sikkerhedsafstand, value: 7.2.1-4:length}
      - {from: entry, to: limit, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}
