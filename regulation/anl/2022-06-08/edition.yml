status: replaced
approved:
  date: 2022-06-08
  source: >-
    [Afsnit 1.3 i 2024-udgaven](ref:anl/2024-07-15/1.3) betegner forgængeren med denne dato uden at
    kalde den en godkendelsesdato. Vi bruger den som sådan.
    Datoen står ikke i vores kopi, der mangler forsiden.
in_force:
  source: >-
    Ifølge afsnit 1.3 gælder udgaven fra sikkerhedsmyndighedens godkendelse. Dagen er ikke oplyst.
printed:
  date: 2022-07-20
  source: >-
    Datoen står uden forklaring ved sidetallet på side 22 og 34 i vores kopi. Vi læser den som
    udskriftsdato.
replaces: 2013-10-10
copy: partial
based_on: 2024-07-15
held_until: Anl 04 03s3
about: >-
  Vores kopi rummer teksten fra kapitel 1 til og med Anl 04 03s3, men ingen tegninger. Resten har
  vi ikke, så vi ved ikke, hvad der stod, eller hvad der blev ændret i 2024. Numrene på de manglende
  afsnit er 2024-udgavens.
