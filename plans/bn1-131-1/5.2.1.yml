section: "5.2.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauer for et PU-signal
    remark: Grønt er vist som eksempel på de farvede lys.
    tiles:
      - {is: platform-signal, lights: [off, off, green], words: 5.2.1-1:indications.aspect.light}
      - {is: platform-signal, lights: [off, white, off], words: 5.2.1-1:indications.no_passing.light}
      - {is: platform-signal, lights: [off, off, off], words: 5.2.1-1:indications.cancelled.light}
      - {is: platform-signal, lights: [flashing-yellow, white, off], words: 5.2.1-1:indications.stored.light}
