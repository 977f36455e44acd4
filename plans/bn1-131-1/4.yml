section: "4"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableau for en sporisolation
    tiles:
      - {is: section, lights: green, words: [4-1:indications.locked.light, 4-1:indications.locked.meaning]}
      - {is: section, lights: off, words: [4-1:indications.dark.light, 4-1:indications.dark.meaning]}
