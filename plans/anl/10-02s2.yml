section: Anl 10 02s2
missing: signalernes side af sporet og de normale afstande. [Placeringen af note 1 er vores læsning](ref:Anl-10-02s1-n1).
figures:
  - title: AM-signaler på 2-sporet strækning
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
      2: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig. På S-baner med fuldstændig HKT kræver de to delmål mere, sådan som vi har placeret dem.
    remark: Ingen regel angiver AM-signalers side. Afsnit 10.2 henviser til kapitel 5, hvor F-, I- og U-signalet for venstre spor står til venstre ved vekselspordrift på to spor (regel 5.4.1-14), så vi tegner AM-signalerne udvendigt.
    tracks:
      upper:
      lower:
    places:
      west: [{is: AM, on: upper, towards: right, left_by: 5.4.1-14}, {is: AM, on: lower, towards: right}]
      joint: joint
      east: [{is: AM, on: upper, towards: left}, {is: AM, on: lower, towards: left, left_by: 5.4.1-14}]
    dimensions:
      - {from: west, to: joint, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: joint, to: east, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 2}

  - title: AM-signaler på 3-sporet strækning
    remark: Signalerne er tegnet til højre for deres spor, for undtagelsen i kapitel 5 gælder kun to spor.
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
      2: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig. På S-baner med fuldstændig HKT kræver de to delmål mere, sådan som vi har placeret dem.
    tracks:
      upper:
      middle:
      lower:
    places:
      west: {is: AM, towards: right}
      joint: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: west, to: joint, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: joint, to: east, label: S-bane med fuld HKT, value: Anl-10-02s1-1:length, note: 1}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 2}
