section: Anl 05 02s4
missing: fritrumsprofilerne med højdegrænsen x), afstandene til sporet og signalernes form.
figures:
  - title: Normale højder ved overkørsler, set i køreretningen
    remark: Kun den nederste lanterne, som højden måles til, er tegnet (regel 5.5.1-1).
    masts:
      - label: Overkørselssignal
        height: Anl-05-02s1-1:heights.crossing_plain.height
      - label: Uordenssignal
        height: Anl-05-02s1-1:heights.crossing_fault_plain.height
