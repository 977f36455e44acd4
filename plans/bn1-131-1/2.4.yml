section: "2.4"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauet "SB"
    tiles:
      - {is: lamp, name: SB, lights: yellow, words: [2.4-2:indications.active.light, 2.4-2:indications.active.meaning]}
      - {is: lamp, name: SB, lights: flashing-yellow, words: [2.4-2:indications.stored.light, 2.4-2:indications.stored.meaning]}
