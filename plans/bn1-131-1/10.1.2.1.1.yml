section: "10.1.2.1.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Pile for manuel signalblok
    remark: Stationen er til venstre og strækningen til højre.
    tiles:
      - {is: arrows, lights: [white, off], words: [10.1.2.1.1-1:indications.white_out.light, 10.1.2.1.1-1:indications.white_out.meaning]}
      - {is: arrows, lights: [red, off], words: [10.1.2.1.1-1:indications.red_out.light, 10.1.2.1.1-1:indications.red_out.meaning]}
      - {is: arrows, lights: [off, white], words: [10.1.2.1.1-1:indications.white_in.light, 10.1.2.1.1-1:indications.white_in.meaning]}
      - {is: arrows, lights: [off, red], words: [10.1.2.1.1-1:indications.red_in.light, 10.1.2.1.1-1:indications.red_in.meaning]}
      - {is: arrows, lights: [off, off], words: [10.1.2.1.1-1:indications.dark.light, 10.1.2.1.1-1:indications.dark.meaning]}
