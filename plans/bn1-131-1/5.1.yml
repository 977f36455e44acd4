section: "5.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauer for et dværgsignal
    tiles:
      - {is: dwarf, lights: white, words: [5.1-1:indications.no_passing.light, 5.1-1:indications.no_passing.meaning]}
      - {is: dwarf, lights: off, words: [5.1-1:indications.cancelled.light, 5.1-1:indications.cancelled.meaning]}
