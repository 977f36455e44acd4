section: "3.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauer for et el-stedbetjent sporskifte
    tiles:
      - {is: locked-points, lights: [white, off], words: [3.1-2:indications.locked.light, 3.1-2:indications.locked.meaning]}
      - {is: locked-points, lights: [off, yellow], words: [3.1-2:indications.unlocked.light, 3.1-2:indications.unlocked.meaning]}
