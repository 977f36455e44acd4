section: Anl 05 10
missing: det dækkende signals type, planens øvrige mål, og hvor noterne står. Placeringen af note 1 og 2 er vores læsning.
figures:
  - title: SU-signal med DV-signal og dækkende signal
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
      - from: block
        to: joint
        label: med DV
        value: 4.6-3:distance
        cases: {label: uden DV, value: 4.6-4:distance}
      - from: block
        to: cover
        label: "højst {{ 5.4.7-23:cover.low.speed }}"
        value: 5.4.7-23:cover.low.distance
        cases:
          - {label: "højst {{ 5.4.7-23:cover.mid.speed }}", value: 5.4.7-23:cover.mid.distance}
          - {label: "over {{ 5.4.7-23:cover.high.speed }}", value: 5.4.7-23:cover.high.distance}
          - {label: altid mindst sikkerhedsafstanden, rule: Anl-05-10-1, note: 1}
      - {from: block, to: exit, label: 'for "kør" mod U-signal på "stop"', value: 5.4.7-3:distance}
