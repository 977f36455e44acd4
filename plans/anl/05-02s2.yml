section: Anl 05 02s2
missing: fritrumsprofilerne med højdegrænsen x), afstandene til sporet, signalernes form, og hvilke signaler bladet omfatter.
figures:
  - title: Hovedsignalers normale højde, set i køreretningen
    remark: Højden måles til nederste lanternes midte (regel 5.5.1-1) og afstanden til mastens kant (regel 5.5.2-3). Signalerne kan have flere lanterner end vist, og rækkefølgen er antaget.
    masts:
      - label: I og SI med viser eller tavle
        lanterns: [yellow, red, green]
        indicator: true
        height: Anl-05-02s1-1:heights.entry_indicator.height
        distance: {unknown: 5.5.2-3, label: afstand}
      - label: SU, U, AM og DS med viser eller tavle
        lanterns: [red, green]
        indicator: true
        height: Anl-05-02s1-1:heights.exit_indicator.height
      - label: SU, U, AM og DS uden viser eller tavle
        lanterns: [red, green]
        height: Anl-05-02s1-1:heights.exit_plain.height

  - title: F-signalets normale højde, set i køreretningen
    remark: Antallet af lanterner følger afsnit 5.4.1 og 10.2.1. Deres rækkefølge og den tredjes farve er antaget.
    masts:
      - label: F foran I-signal med "kør igennem"
        lanterns: [green, yellow, green]
        height: Anl-05-02s1-1:heights.distant_plain.height
      - label: F foran AM-, AM/DS- eller DS-signal
        lanterns: [yellow, green]
        height: Anl-05-02s1-1:heights.distant_plain.height
