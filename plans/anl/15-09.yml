section: Anl 15 09
missing: signalernes form, alle mål, profilerne og det område, hvor signal og mast kræver dispensation.
figures:
  - title: Sådan måles højde og afstand, set i køreretningen
    remark: Kun den nederste lanterne, som højden måles til, er tegnet. Teksten giver ingen mål for de ældre typer.
    masts:
      - {label: AM-signal af ældre type, height: {unknown: 5.5.1-1}, distance: {unknown: 5.5.2-3}}
      - {label: I-signal af ældre type, height: {unknown: 5.5.1-1}, distance: {unknown: 5.5.2-3}}
