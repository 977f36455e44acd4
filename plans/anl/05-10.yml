section: Anl 05 10
missing: det dækkende signals type, planens øvrige mål, og hvor noterne står. Placeringen af note 1 og 2 er vores læsning.
figures:
  - title: SU-signal med DV-signal og dækkende signal
    notes:
      1: Afstanden skal i alle tre tilfælde mindst være sikkerhedsafstanden efter afsnit 7.2.
      2: Opstilles kun, når intet eksisterende signal egner sig til dækningen.
    remark: Hastigheden er udkørselstogvejens frem til SU-signalet. DV-signalet følger af regel 5.4.7-21.
    places:
      starter: {is: PU, towards: right}
      block: [{is: SU, towards: right, shows: stop}, {is: DV, towards: right}]
      joint: joint
      cover: {is: signal, towards: left, label: dækkende signal, note: 2}
      exit: {is: U, towards: right}
    stretches:
      - {is: route, from: starter, to: block, label: Udkørselstogvej}
      - {is: overlap, from: block, to: cover}
    dimensions:
      - {from: block, to: joint, value: 4.6-3:distance}
      - from: block
        to: cover
        label: efter hastigheden
        rule: 5.4.7-23
        like: 5.4.7-23:cover.high.distance
        note: 1
        cases:
          - {label: "højst {{ 5.4.7-23:cover.low.speed }}", value: 5.4.7-23:cover.low.distance}
          - {label: "højst {{ 5.4.7-23:cover.mid.speed }}", value: 5.4.7-23:cover.mid.distance}
          - {label: "over {{ 5.4.7-23:cover.high.speed }}", value: 5.4.7-23:cover.high.distance}
      - {from: block, to: exit, label: 'for "kør" mod U-signal på "stop"', value: 5.4.7-3:distance}
