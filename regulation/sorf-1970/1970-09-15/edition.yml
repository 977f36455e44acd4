status: historical
approved: {source: Redegørelsen oplyser ingen godkendelsesdato.}
in_force: {date: 1970-09-15, source: "Redegørelsens sidste afsnit, som angiver, hvornår rettelsesbladene til SR og SIR gælder fra."}
printed: {source: "Overskriften nævner september 1970, men ingen dag."}
copy: complete
about: >-
  Redegørelsen forklarer ændringerne i 1970 og beskriver ikke de regler, der gælder i dag.
  Vores kopi har hele teksten, men er dårligt maskinlæst, og af eksemplernes tegninger er kun påskrifterne bevaret.
