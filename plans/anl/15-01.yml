section: Anl 15 01
missing: de normale mål, stødene, signalbilledets opbygning og dets plads i forhold til rangergrænsen og sporskiftet. [Placeringen af note 1 er vores læsning](ref:Anl-15-01-n1).
figures:
  - title: U-signalerne for begge spor står samlet ved siden af sporet
    remark: Fri bane er til venstre. Opstillingen må ikke etableres længere (regel 5.4-3).
    tracks:
      main: {label: Spor 1}
      loop: {from: toe, leaves: main, label: Spor 2}
    places:
      entry: {is: I, towards: right}
      limit: {is: shunting-limit, towards: left}
      exits: [{is: U, towards: left, label: for spor 2}, {is: U, towards: left, label: for spor 1}]
      toe:
      fouling: fouling
    dimensions:
      - from: entry
        to: limit
        unknown: Anl-15-01-n1
        cases: {label: når rangergrænsen berøres, value: Anl-15-01-1:distance, note: 1}
      - {from: entry, to: exits, unknown: Anl-15-01-n1, note: 3}
      - {from: entry, to: toe, unknown: Anl-15-01-n1, note: 2}
