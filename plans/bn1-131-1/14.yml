section: "14"
missing: tableauernes form og indbyrdes plads.
figures:
  - title: Tableauet "MU" og nøglen
    remark: Regel 14-2 nævner ikke lysets farve. Det er tegnet hvidt.
    tiles:
      - {is: key-across, name: MU, lights: white, label: "Tændt, nøglen vandret: MU-drift"}
      - {is: key-upright, name: MU, lights: off, label: "Slukket, nøglen lodret: MC-drift"}
