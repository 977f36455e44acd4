section: Anl 05 03
missing: de normale mål mellem I- og U-signal og fra signalerne til stødene. Her står reglernes mindstemål, og [noternes placering er vores læsning](ref:Anl-05-03-n1).
figures:
  - title: PU-signaler før sammenløbet og fælles U-signal efter
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: U-signalerne må også stå før sammenløbet, som på Anl 05 04.
      3: I–U må gå ned til {{ Anl-05-03-2:distance }}, hvis togvej eller blokretning ikke kan være indstillet mod begge signaler samtidig. Rangergrænsen skal stadig stå mindst {{ Anl-05-03-3:distance }} fra I-signalet.
      4: I bestående anlæg er {{ Anl-05-03-4:length }} nok.
    remark: Rangergrænsen står ofte ved U-signalet, på S-baner med fuldstændig HKT dog mindst {{ 5.13.4-9:distance }} før det (afsnit 5.13.4).
    sides: {left: Fri bane, right: Station}
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      outer: joint
      inner: joint
      exit: {is: U, towards: left, note: 2}
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
      joints: joint
      starters: {is: PU, towards: left}
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - {from: outer, to: inner, label: 12'er, value: 4.2-4:length, note: 4}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: starters, value: 4.6-3:distance}
      - {from: entry, to: exit, label: I–U som fælles sikkerhedsafstand, value: 7.2.1-4:length, note: 3}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance, note: 3}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}

  - title: Variant med U-signaler før sammenløbet
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: I bestående anlæg er {{ Anl-05-03-4:length }} nok.
    remark: Varianten i regel Anl-05-03-1. Teksten siger ikke, om det er den, planens anden figur viser.
    sides: {left: Fri bane, right: Station}
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      outer: joint
      inner: joint
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
      joints: joint
      exits: {is: U, towards: left}
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - {from: outer, to: inner, label: 12'er, value: 4.2-4:length, note: 2}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: exits, value: 4.6-4:distance}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}
