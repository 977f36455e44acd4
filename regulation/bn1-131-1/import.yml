# Hints for `sodb import`; docs/official.md explains the fields.
misspellings:
  afgangstation*: afgangsstation
  arbejds køretøj*: arbejdskøretøj
  betjeningskab*: betjeningsskab
  lokalaf låst: lokalaflåst
  lokalaflysning*: lokalaflåsning
  magasindrif: magasindrift
  sporisation*: sporisolation
  sporskifte tableauer: sporskiftetableauer
  sporskifteisolationstableauret: sporskifteisolationstableauet
  svifter: svigter
  tableauret: tableauet
