section: Anl 05 02s3
missing: fritrumsprofilerne med højdegrænsen x), afstandene til sporet og signalets og viserens form.
figures:
  - title: PU-signalets normale højde, set i køreretningen
    remark: Kun den nederste venstre, grønne lanterne er tegnet (regel 5.4.5-4). Højden måles til dens midte (regel 5.5.1-1).
    masts:
      - label: PU uden bogstavviser
        lanterns: [green]
        height: Anl-05-02s1-1:heights.platform_plain.height
      - label: PU med bogstavviser
        lanterns: [green]
        indicator: true
        height: Anl-05-02s1-1:heights.platform_indicator.height
