section: Anl 15 01
missing: de normale mål, stødene, signalbilledets opbygning og dets plads i forhold til rangergrænsen og sporskiftet. [Placeringen af note 1 er vores læsning](ref:Anl-15-01-n1).
figures:
  - title: U-signalerne for begge spor står samlet ved siden af sporet
    sides: {left: Fri bane, right: Station}
    notes:
      1: Kræves ved ændringer, der påvirker rangergrænsen. Det normale mål står ikke i teksten.
      2: Afstanden fra I-signalet til tungespidsen. Se også afsnit 5.4.2.
      3: Afstanden fra I- til U-signal.
    remark: Opstillingen må ikke etableres længere (regel 5.4-3).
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
      - {from: entry, to: limit, label: når rangergrænsen berøres, value: Anl-15-01-1:distance, note: 1}
      - {from: entry, to: exits, label: I–U, unknown: Anl-15-01-n1, note: 3}
      - {from: entry, to: toe, label: I–tungespids, unknown: Anl-15-01-n1, note: 2}
