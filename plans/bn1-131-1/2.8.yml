section: "2.8"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Knappen "efterset"
    tiles:
      - {is: button, name: efterset, lights: red, words: [2.8-1:indications.trailed.light, 2.8-1:indications.trailed.meaning]}
