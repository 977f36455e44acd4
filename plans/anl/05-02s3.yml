section: Anl 05 02s3
missing: fritrumsprofilerne med højdegrænsen x), afstandene til sporet og signalets og viserens form.
figures:
  - title: PU-signalets normale højde, set i køreretningen
    remark: Kun den nederste lanterne, som højden måles til, er tegnet (regel 5.5.1-1).
    masts:
      - label: PU uden bogstavviser
        height: Anl-05-02s1-1:heights.platform_plain.height
        distance: {unknown: 5.5.2-3}
      - label: PU med bogstavviser
        indicator: true
        height: Anl-05-02s1-1:heights.platform_indicator.height
        distance: {unknown: 5.5.2-3}
