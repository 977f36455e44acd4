section: "2.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Kontroltableau
    tiles:
      - {is: points, lights: [white, off], words: [2.1-2:indications.detected.light, 2.1-2:indications.detected.meaning]}
      - {is: points, lights: [off, flashing-white], words: [2.1-2:indications.moving.light, 2.1-2:indications.moving.meaning]}
      - {is: points, lights: [flashing-white, flashing-white], words: [2.1-2:indications.lost.light, 2.1-2:indications.lost.meaning]}

  - title: Sporskifteisolationstableau
    tiles:
      - {is: section, lights: green, words: [2.1-3:indications.locked.light, 2.1-3:indications.locked.meaning]}
      - {is: section, lights: off, words: [2.1-3:indications.dark.light, 2.1-3:indications.dark.meaning]}

  - title: Fastlægningstableau
    tiles:
      - {is: lamp, lights: off, words: [2.1-4:indications.free.light, 2.1-4:indications.free.meaning]}
      - {is: lamp, lights: yellow, words: [2.1-4:indications.locked.light, 2.1-4:indications.locked.meaning]}
      - {is: lamp, lights: flashing-yellow, words: [2.1-4:indications.blocked.light, 2.1-4:indications.blocked.meaning]}
