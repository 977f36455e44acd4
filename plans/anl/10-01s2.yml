section: Anl 10 01s2
missing: signalernes side af sporet, afstanden fra signal til stød og den normale afstand mellem modstillede signaler.
figures:
  - title: AM-signaler på 2-sporet strækning
    remark: Teksten angiver ingen side for AM-signaler, så de er tegnet til højre. Sporene må have forskudte signaler og forskelligt antal (note 1, afsnit 10.1.3.1).
    tracks:
      upper:
      lower:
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
        cases: {label: bestående anlæg, value: 10.1.4.1-3:length, note: 3}
      - {from: second, to: east, unknown: 10.2.5-1}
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
      first: joint
      twelve: {is: section, label: 12'er}
      second: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: west, to: first, unknown: 10.2.5-1}
      - from: first
        to: second
        value: 10.1.4.1-2:length
        cases: {label: bestående anlæg, value: 10.1.4.1-3:length, note: 3}
      - {from: second, to: east, unknown: 10.2.5-1}
      - from: west
        to: east
        label: normalt
        unknown: 10.2.5-1
        cases: {label: uden samtidig blokretning mod begge, value: Anl-10-01s1-1:distance, note: 2}
