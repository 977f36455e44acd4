section: Anl 10 02s2
missing: signalernes side af sporet og de normale afstande. [Placeringen af note 1 er vores læsning](ref:Anl-10-02s1-n1).
figures:
  - title: AM-signaler på 2-sporet strækning
    remark: Teksten angiver ingen side for AM-signaler, så de er tegnet til højre.
    tracks:
      upper:
      lower:
    places:
      west: {is: AM, towards: right}
      joint: joint
      east: {is: AM, towards: left}
    dimensions:
      - from: west
        to: joint
        unknown: Anl-10-02s1-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-10-02s1-1:length, note: 1}
      - from: joint
        to: east
        unknown: Anl-10-02s1-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-10-02s1-1:length, note: 1}
      - from: west
        to: east
        label: normalt
        unknown: 10.2.5-1
        cases: {label: uden samtidig blokretning mod begge, value: Anl-10-01s1-1:distance, note: 2}

  - title: AM-signaler på 3-sporet strækning
    tracks:
      upper:
      middle:
      lower:
    places:
      west: {is: AM, towards: right}
      joint: joint
      east: {is: AM, towards: left}
    dimensions:
      - from: west
        to: joint
        unknown: Anl-10-02s1-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-10-02s1-1:length, note: 1}
      - from: joint
        to: east
        unknown: Anl-10-02s1-n1
        cases: {label: S-bane med fuldstændig HKT, value: Anl-10-02s1-1:length, note: 1}
      - from: west
        to: east
        label: normalt
        unknown: 10.2.5-1
        cases: {label: uden samtidig blokretning mod begge, value: Anl-10-01s1-1:distance, note: 2}
