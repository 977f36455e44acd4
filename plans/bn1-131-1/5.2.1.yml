section: "5.2.1"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauer for et PU-signal
    remark: De farvede lys er tegnet som ét tableau. Magasineringen er vist ved "stop".
    tiles:
      - {is: platform-signal, lights: [off, off, red], label: 'Rødt lys: signalet viser "stop"'}
      - {is: platform-signal, lights: [off, off, green], label: 'Grønt lys: signalet viser "kør igennem"'}
      - {is: platform-signal, lights: [off, white, off], words: [5.2.1-1:indications.no_passing.light, 5.2.1-1:indications.no_passing.meaning]}
      - {is: platform-signal, lights: [off, off, off], words: [5.2.1-1:indications.cancelled.light, 5.2.1-1:indications.cancelled.meaning]}
      - {is: platform-signal, lights: [flashing-yellow, off, red], words: [5.2.1-1:indications.stored.light, 5.2.1-1:indications.stored.meaning]}
