section: Anl 05 05
missing: de normale mål mellem I- og U-signal og fra signalerne til stødene. Her står reglernes mindstemål, og [noternes placering er vores læsning](ref:Anl-05-03-n1).
figures:
  - title: Vekselspordrift på to spor
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: I–U må gå ned til {{ Anl-05-03-2:distance }}, hvis togvej eller blokretning ikke kan være indstillet mod begge signaler samtidig. Rangergrænsen skal stadig stå mindst {{ Anl-05-03-3:distance }} fra I-signalet.
      3: I bestående anlæg er {{ Anl-05-03-4:length }} nok.
    remark: Vekselspordriften er vores læsning. Signalet til venstre spor i køreretningen står på venstre side (regel 5.4.2-26 og regel 5.4.3-17). Teksten angiver ingen side for rangergrænsemærkerne.
    sides: {left: Fri bane, right: Station}
    tracks:
      upper:
      lower:
    crossovers:
      - {from: toe, leaves: lower, to: far_toe, joins: upper}
    places:
      entry: [{is: I, on: upper, towards: right, left_by: 5.4.2-26}, {is: I, on: lower, towards: right}]
      outer: joint
      inner: joint
      exit: [{is: U, on: upper, towards: left}, {is: U, on: lower, towards: left, left_by: 5.4.3-17}]
      limit: {is: shunting-limit, towards: left}
      toe:
      far_toe:
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - {from: outer, to: inner, label: 12'er, value: 4.2-4:length, note: 3}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - {from: entry, to: exit, label: I–U som fælles sikkerhedsafstand, value: 7.2.1-4:length, note: 2}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance, note: 2}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}
