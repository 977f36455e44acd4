section: Anl 15 05
missing: afstanden fra signal til stød og planens øvrige signaler og mål. [Placeringen af note 1 er vores læsning](ref:Anl-15-05-n1).
figures:
  - title: Et AM-signal med 12'er i hvert spors normale køreretning
    tracks:
      upper:
      lower:
    places:
      west: {is: AM, on: lower, towards: right}
      first: joint
      twelve: {is: section, label: 12'er}
      second: joint
      east: {is: AM, on: upper, towards: left}
    dimensions:
      - {from: west, to: first, unknown: 15.6.1-1}
      - {from: first, to: second, value: Anl-15-05-1:length, note: 1}
      - {from: second, to: east, unknown: 15.6.1-1}
