section: Anl 05 03
missing: de normale mål mellem I- og U-signal og fra signalerne til stødene. Her står reglernes mindstemål, og [noternes placering er vores læsning](ref:Anl-05-03-n1).
figures:
  - title: PU-signaler før sammenløbet og fælles U-signal efter
    remark: Fri bane er til venstre. Rangergrænsen måles fra I-signalet og står ofte ved U-signalet, på S-baner med fuldstændig HKT dog mindst {{ 5.13.4-9:distance }} før det (afsnit 5.13.4).
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      outer: joint
      twelve: {is: section, label: 12'er}
      inner: joint
      exit: {is: U, towards: left, note: 2}
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
      joints: joint
      starters: {is: PU, towards: left}
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: Anl-05-03-4:length, note: 4}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: starters, value: 4.6-3:distance}
      - from: entry
        to: exit
        label: som fælles sikkerhedsafstand
        value: 7.2.1-4:length
        cases: {label: uden samtidig togvej/blokretning mod begge, value: Anl-05-03-2:distance, note: 3}
      - {from: entry, to: limit, value: 5.13.4-6:distance, note: 3}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}

  - title: U-signaler før sammenløbet (note 2)
    remark: Varianten i regel Anl-05-03-1. Teksten siger ikke, om det er den, planens anden figur viser.
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      outer: joint
      twelve: {is: section, label: 12'er}
      inner: joint
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
      joints: joint
      exits: {is: U, towards: left}
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: Anl-05-03-4:length}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: exits, value: 4.6-4:distance}
      - {from: entry, to: limit, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}
