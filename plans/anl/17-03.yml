section: Anl 17 03
missing: sporplanen omkring afsnittene, tableaulampernes visning, sportavletrekanternes retning og symbolernes størrelse.
figures:
  - title: Sportavle til sikringsanlæg og fjernstyring
    remark: Trekanterne markerer et akseltællerafsnit (regel 17.7.1-1), og det runde tableau viser nulstilling (regel 17.7.1-2). Afsnittets egen lampe er tegnet slukket.
    tiles:
      - {is: counter-panel, name: "2206", lights: [off, yellow], label: "Under nulstilling: brandgult tableau"}
      - {is: counter-panel, name: "2206", lights: [off, off], label: Ikke under nulstilling}

  - title: DCTC-fjernstyring
    remark: Nummeret er lilla og står mellem hvide trekanter, der peger væk fra sporet (afsnit 17.7.3.2).
    tiles:
      - {is: counter-screen, name: "2356", lights: red, label: "Under nulstilling: rød firkant"}
      - {is: counter-screen, name: "2356", lights: blue, label: "Ikke under nulstilling: lyseblå firkant"}
