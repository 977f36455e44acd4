status: replaced
approved:
  date: 2013-10-10
  source: >-
    [Afsnit 1.3 i 2022-udgaven](ref:anl/2022-06-08/1.3) betegner forgængeren med denne dato uden at
    kalde den en godkendelsesdato. Vi bruger den som sådan, men ingen kilde bekræfter det.
in_force:
  source: Ingen af vores kilder oplyser, hvornår udgaven trådte i kraft.
copy: none
about: Vi kender kun udgavens dato og har intet af dens tekst.
