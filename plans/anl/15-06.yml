section: Anl 15 06
missing: alle mål og planens øvrige signaler. Teksten giver kun bladets titel.
figures:
  - title: Et AM-signal med ét stød i hvert spors normale køreretning
    tracks:
      upper:
      lower:
    places:
      west: {is: AM, on: lower, towards: right}
      joint: joint
      east: {is: AM, on: upper, towards: left}
    dimensions:
      - {from: west, to: joint, unknown: 15.6.1-1}
      - {from: joint, to: east, unknown: 15.6.1-1}
