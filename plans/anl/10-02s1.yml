section: Anl 10 02s1
missing: de normale afstande fra signal til stød og mellem modstillede signaler. [Placeringen af note 1 er vores læsning](ref:Anl-10-02s1-n1).
figures:
  - title: Ét AM-signal
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
    places:
      signal: {is: AM, towards: right}
      joint: joint
    dimensions:
      - {from: signal, to: joint, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}

  - title: Modstillede AM-signaler
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
      2: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig. På S-baner med fuldstændig HKT kræver de to delmål mere, sådan som vi har placeret dem.
    places:
      west: {is: AM, towards: right}
      joint: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: west, to: joint, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: joint, to: east, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 2}
