section: "5.2"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauer for I- og U-signaler
    remark: Kun det røde og det grønne lys er tegnet. I-signalets tableauer gengiver alle dets farvede lys, og et U-signal har kun tableauet ved foden, når det står inden for sporskiftet (regel 5.2-1).
    tiles:
      - {is: signal, lights: [off, red, off], label: Rødt lys}
      - {is: signal, lights: [off, off, green], label: Grønt lys}
      - {is: signal, lights: [flashing-yellow, red, off], words: [5.2-1:indications.entry_stored.light, 5.2-1:indications.entry_stored.meaning]}
