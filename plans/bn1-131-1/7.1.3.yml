section: "7.1.3"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableau for magasinering
    tiles:
      - {is: lamp, lights: flashing-yellow, words: [7.1.3-2:indications.stored.light, 7.1.3-2:indications.stored.meaning]}
