section: "8.3.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauet ved knappen "AT"
    tiles:
      - {is: lamp, name: AT, lights: yellow, words: [8.3.1-1:indications.active.light, 8.3.1-1:indications.active.meaning]}
      - {is: lamp, name: AT, lights: off, words: [8.3.1-1:indications.inactive.light, 8.3.1-1:indications.inactive.meaning]}
