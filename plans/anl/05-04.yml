section: Anl 05 04
missing: de normale mål mellem I- og U-signal og fra signal til stød. [Placeringen af note 2 er vores læsning](ref:Anl-05-04-n1).
figures:
  - title: Fælles U-signal efter sammenløbet
    remark: Fri bane er til venstre. At første figur har ét fælles U-signal, slutter vi af dens note 3.
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      joint: joint
      exit: {is: U, towards: left}
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
    dimensions:
      - from: entry
        to: joint
        unknown: Anl-05-04-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-05-04-1:distance, note: 2}
      - from: joint
        to: exit
        unknown: Anl-05-04-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-05-04-1:distance, note: 2}
      - from: entry
        to: exit
        label: som fælles sikkerhedsafstand
        value: 7.2.1-4:length
        cases: {label: uden samtidig togvej/blokretning mod begge, value: Anl-05-03-2:distance, note: 3}
      - {from: exit, to: limit, label: S-bane med fuldstændig HKT, value: 5.13.4-9:distance}
      - {from: entry, to: limit, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}

  - title: Fig. 2. Et U-signal for hvert spor før sammenløbet
    remark: Modellen for stationer uden PU-signaler (regel Anl-01-01-11 og afsnit 5.4.8). Der kan være besat mellem stødet og første sporskifte, mens et tog kører mod I-signalet (afsnit 4.6).
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      joint: joint
      limit: {is: shunting-limit, towards: left}
      toe:
      fouling: fouling
      joints: joint
      exits: {is: U, towards: left}
    dimensions:
      - from: entry
        to: joint
        unknown: Anl-05-04-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: exits, value: 4.6-4:distance}
      - {from: entry, to: limit, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}
