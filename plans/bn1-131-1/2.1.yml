section: "2.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Kontroltableau
    tiles:
      - {is: points, lights: [white, off], words: 2.1-2:indications.detected.light}
      - {is: points, lights: [off, flashing-white], words: 2.1-2:indications.moving.light}
      - {is: points, lights: [flashing-white, flashing-white], words: 2.1-2:indications.lost.light}

  - title: Sporskifteisolationstableau
    tiles:
      - {is: section, lights: green, words: 2.1-3:indications.locked.light}
      - {is: section, lights: off, words: 2.1-3:indications.dark.light}

  - title: Fastlægningstableau
    tiles:
      - {is: lamp, lights: off, words: 2.1-4:indications.free.light}
      - {is: lamp, lights: yellow, words: 2.1-4:indications.locked.light}
      - {is: lamp, lights: flashing-yellow, words: 2.1-4:indications.blocked.light}
