section: Anl 05 05
missing: de normale mål mellem I- og U-signal og fra signalerne til stødene. Her står reglernes mindstemål, og [noternes placering er vores læsning](ref:Anl-05-03-n1).
figures:
  - title: Vekselspordrift på to spor
    remark: Fri bane er til venstre. Vekselspordriften er vores læsning, og teksten angiver ingen side for rangergrænsemærkerne. Signalet til venstre spor i køreretningen står på venstre side (regel 5.4.2-26 og regel 5.4.3-17).
    tracks:
      upper:
      lower:
    crossovers:
      - {from: toe, leaves: lower, to: far_toe, joins: upper}
    places:
      entry: [{is: I, on: upper, towards: right, left_by: 5.4.2-26}, {is: I, on: lower, towards: right}]
      outer: joint
      twelve: {is: section, label: 12'er}
      inner: joint
      exit: [{is: U, on: upper, towards: left}, {is: U, on: lower, towards: left, left_by: 5.4.3-17}]
      limit: {is: shunting-limit, towards: left}
      toe:
      far_toe:
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: Anl-05-03-4:length, note: 3}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - from: entry
        to: exit
        label: som fælles sikkerhedsafstand
        value: 7.2.1-4:length
        cases: {label: uden samtidig togvej/blokretning mod begge, value: Anl-05-03-2:distance, note: 2}
      - {from: entry, to: limit, value: 5.13.4-6:distance, note: 2}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}
