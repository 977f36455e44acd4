section: Anl 05 02s2
missing: fritrumsprofilerne med højdegrænsen x), afstandene til sporet, signalernes form, og hvilke signaler bladet omfatter.
figures:
  - title: Hovedsignalers normale højde, set i køreretningen
    remark: Højden måles til nederste lanternes midte (regel 5.5.1-1) og afstanden til mastens kant (regel 5.5.2-3). I og SI er tegnet med brandgul, rød og grøn lanterne, de øvrige med rød og grøn. Signalerne kan have flere.
    masts:
      - label: I og SI med viser eller tavle
        lanterns: 3
        indicator: true
        height: Anl-05-02s1-1:heights.entry_indicator.height
        distance: {unknown: 5.5.2-3}
      - label: SU, U, AM og DS med viser eller tavle
        lanterns: 2
        indicator: true
        height: Anl-05-02s1-1:heights.exit_indicator.height
        distance: {unknown: 5.5.2-3}
      - label: SU, U, AM og DS uden viser eller tavle
        lanterns: 2
        height: Anl-05-02s1-1:heights.exit_plain.height
        distance: {unknown: 5.5.2-3}

  - title: F-signalets normale højde, set i køreretningen
    remark: Antallet af lanterner følger afsnit 5.4.1 og 10.2.1.
    masts:
      - label: F foran I-signal med "kør igennem"
        lanterns: 3
        height: Anl-05-02s1-1:heights.distant_plain.height
        distance: {unknown: 5.5.2-3}
      - label: F foran AM-, AM/DS- eller DS-signal
        lanterns: 2
        height: Anl-05-02s1-1:heights.distant_plain.height
        distance: {unknown: 5.5.2-3}
