status: unknown
approved: {source: Vejledningen oplyser ingen godkendelsesdato.}
in_force: {source: "Vejledningen oplyser ikke, hvornår den trådte i kraft."}
printed: {date: 2005-01-25, source: Udskriftsdatoen på vejledningens forside.}
copy: complete
about: >-
  Vi ved ikke, om vejledningen stadig gælder, og udgaven er opkaldt efter sin udskriftsdato.
  Vores kopi har hele teksten til de 14 afsnit, men planerne og de to bilags tegninger er gået tabt.
