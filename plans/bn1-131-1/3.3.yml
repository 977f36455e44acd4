section: "3.3"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Stedbetjeningskontaktens hvide lampe
    tiles:
      - {is: lamp, lights: white, words: 3.3-4:indications.released.light}
      - {is: lamp, lights: flashing-white, words: 3.3-4:indications.moving.light}
      - {is: lamp, lights: off, words: 3.3-4:indications.locked.light}

  - title: Opskåret el-stedbetjent sporskifte
    tiles:
      - {is: trailed-points, lights: [off, off, red], words: 3.3-5:indications.trailed.light}
