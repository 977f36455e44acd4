section: Anl 10 01s1
missing: afstanden fra signal til stød og den normale afstand mellem modstillede signaler. [Placeringen af note 2 er vores læsning](ref:Anl-10-01s1-n1).
figures:
  - title: Ét AM-signal
    notes:
      2: I bestående anlæg er {{ 10.1.4.1-3:length }} nok.
    places:
      signal: {is: AM, towards: right}
      first: joint
      second: joint
    dimensions:
      - {from: signal, to: first, unknown: 10.2.5-1}
      - {from: first, to: second, label: 12'er, value: 10.1.4.1-2:length, note: 2}

  - title: Modstillede AM-signaler
    notes:
      1: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig.
      2: I bestående anlæg er {{ 10.1.4.1-3:length }} nok.
    places:
      west: {is: AM, towards: right}
      first: joint
      second: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: first, to: second, label: 12'er, value: 10.1.4.1-2:length, note: 2}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 1}
