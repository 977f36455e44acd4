section: Anl 10 01s1
missing: afstanden fra signal til stød og den normale afstand mellem modstillede signaler. [Placeringen af note 2 er vores læsning](ref:Anl-10-01s1-n1).
figures:
  - title: Ét AM-signal
    places:
      signal: {is: AM, towards: right}
      first: joint
      twelve: {is: section, label: 12'er}
      second: joint
    dimensions:
      - {from: signal, to: first, unknown: 10.2.5-1}
      - from: first
        to: second
        value: 10.1.4.1-2:length
        cases: {label: bestående anlæg, value: 10.1.4.1-3:length, note: 2}

  - title: Modstillede AM-signaler
    places:
      west: {is: AM, towards: right}
      first: joint
      twelve: {is: section, label: 12'er}
      second: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: west, to: first, unknown: 10.2.5-1}
      - from: first
        to: second
        value: 10.1.4.1-2:length
        cases: {label: bestående anlæg, value: 10.1.4.1-3:length, note: 2}
      - {from: second, to: east, unknown: 10.2.5-1}
      - from: west
        to: east
        label: normalt
        unknown: 10.2.5-1
        cases: {label: uden samtidig blokretning mod begge, value: Anl-10-01s1-1:distance, note: 1}
