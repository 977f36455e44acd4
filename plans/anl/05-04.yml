section: Anl 05 04
missing: de normale mål mellem I- og U-signal og fra signal til stød. [Placeringen af note 2 er vores læsning](ref:Anl-05-04-n1).
figures:
  - title: PU-signaler før sammenløbet og fælles U-signal efter
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
      3: I–U må gå ned til {{ Anl-05-03-2:distance }}, hvis togvej eller blokretning ikke kan være indstillet mod begge signaler samtidig. På S-baner med fuldstændig HKT kræver de to delmål mere, sådan som vi har placeret dem.
    remark: Afsnit 5.4.8 beskriver planen med et U-signal for hvert spor, som i fig. 2. At første figur har ét fælles U-signal, slutter vi af dens note 3. Så skal sporene have PU-signaler (regel Anl-01-01-11).
    sides: {left: Fri bane, right: Station}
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
      joints: joint
      starters: {is: PU, towards: left}
    dimensions:
      - {from: entry, to: joint, label: S-bane med fuld HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: joint, to: exit, label: S-bane med fuld HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: entry, to: exit, label: I–U som fælles sikkerhedsafstand, value: 7.2.1-4:length, note: 3}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: starters, value: 4.6-3:distance}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}

  - title: Fig. 2. Et U-signal for hvert spor før sammenløbet
    notes:
      1: Hvor der normalt rangeres i hovedsporene, kræves mindst {{ 5.4.2-24:distance }} (regel 5.4.2-24).
      2: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
    remark: Modellen for stationer uden PU-signaler (regel Anl-01-01-11 og afsnit 5.4.8). Der kan være besat mellem stødet og første sporskifte, mens et tog kører mod I-signalet (afsnit 4.6).
    sides: {left: Fri bane, right: Station}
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
      - {from: entry, to: joint, label: S-bane med fuld HKT, value: Anl-05-04-1:distance, note: 2}
      - {from: fouling, to: joints, value: 2.5-7:behind}
      - {from: joints, to: exits, value: 4.6-4:distance}
      - {from: entry, to: limit, label: I–rangergrænse, value: 5.13.4-6:distance}
      - {from: entry, to: toe, label: I–yderste sporskifte, value: 5.4.2-18:distance, note: 1}
