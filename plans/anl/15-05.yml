section: Anl 15 05
missing: afstanden fra signal til stød og planens øvrige signaler og mål. [Placeringen af note 1 er vores læsning](ref:Anl-15-05-n1).
figures:
  - title: Et AM-signal med 12'er i hvert spors normale køreretning
    notes:
      1: Mindstelængde. Pålidelig opløsning skal sikres.
    tracks:
      upper:
      lower:
    places:
      west: {is: AM, on: lower, towards: right}
      first: joint
      second: joint
      east: {is: AM, on: upper, towards: left}
    dimensions:
      - {from: first, to: second, label: 12'er, value: Anl-15-05-1:length, note: 1}
