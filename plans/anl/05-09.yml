section: Anl 05 09
missing: det dækkende signals type, planens øvrige mål, og hvor noterne står. Placeringen af note 1 og 2 er vores læsning.
figures:
  - title: SI-signal med DV-signal og dækkende signal
    notes:
      1: Afstanden skal i alle tre tilfælde mindst være sikkerhedsafstanden efter afsnit 7.2.
      2: Opstilles kun, når intet eksisterende signal egner sig til dækningen.
    remark: Hastigheden er indkørselstogvejens frem til SI-signalet. DV-signalet følger af regel 5.4.6-19.
    places:
      entry: {is: I, towards: right}
      block: [{is: SI, towards: right, shows: stop}, {is: DV, towards: right}]
      joint: joint
      cover: {is: signal, towards: left, label: dækkende signal, note: 2}
    stretches:
      - {is: route, from: entry, to: block, label: Indkørselstogvej}
      - {is: overlap, from: block, to: cover}
    dimensions:
      - {from: block, to: joint, value: 4.6-3:distance}
      - from: block
        to: cover
        label: efter hastigheden
        rule: 5.4.6-21
        like: 5.4.6-21:cover.high.distance
        note: 1
        cases:
          - {label: "højst {{ 5.4.6-21:cover.low.speed }}", value: 5.4.6-21:cover.low.distance}
          - {label: "højst {{ 5.4.6-21:cover.mid.speed }}", value: 5.4.6-21:cover.mid.distance}
          - {label: "over {{ 5.4.6-21:cover.high.speed }}", value: 5.4.6-21:cover.high.distance}
