section: "3.3"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Stedbetjeningskontaktens hvide lampe
    tiles:
      - {is: lamp, lights: white, words: [3.3-4:indications.released.light, 3.3-4:indications.released.meaning]}
      - {is: lamp, lights: flashing-white, words: [3.3-4:indications.moving.light, 3.3-4:indications.moving.meaning]}
      - {is: lamp, lights: off, words: [3.3-4:indications.locked.light, 3.3-4:indications.locked.meaning]}

  - title: Opskåret el-stedbetjent sporskifte
    tiles:
      - {is: trailed-points, lights: [off, off, red], words: [3.3-5:indications.trailed.light, 3.3-5:indications.trailed.meaning]}
