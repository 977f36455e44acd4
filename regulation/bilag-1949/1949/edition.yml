status: void
approved: {source: "Vores kopi er udateret. Årstallet 1949 er regelsættets navn, ikke en godkendelsesdato for bilagene."}
in_force: {source: "Vores kopi oplyser ikke, hvornår bilagene trådte i kraft."}
printed: {source: "Trykket er udateret, men yngre end 1949, for det nævner HKT-anlæg og sikringsanlæg type DSB 1964."}
copy: complete
about: >-
  Bilagene gælder ikke længere: [Anlægsbestemmelser, afsnit 1.3](ref:anl/1.3) erklærer dem ugyldige.
  Vores kopi har hele teksten til de otte bilag, men skitserne i Bilag I og figurerne i Bilag VIII er gået tabt.
  Hvert punkt har en note, der sammenligner det med 2024-udgaven.
