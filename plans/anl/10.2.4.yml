section: "10.2.4"
figures:
  - title: Dækningssignal mellem et trinbræt og en overkørsel med "sen tænding"
    after: 10.2.4-1
    remark: Signalet kræves, når trinbrættet ligger så nær, og intet hovedsignal i forvejen kan dække overkørslen (regel 10.2.4-2). Hastighederne er strækningshastigheder. Teksten siger ikke, hvor på trinbrættet der måles fra, og signalets plads efter trinbrættet er vores læsning.
    places:
      halt_start:
      halt:
      between:
      signal: {is: signal, towards: right, shows: stop, label: AM eller DS med O-mærke}
      road: {is: crossing, label: overkørsel}
    stretches:
      - {is: platform, from: halt_start, to: halt, label: Trinbræt}
    dimensions:
      - {from: signal, to: road, rule: 10.2.4-3, label: intet mindstemål}
      - from: halt
        to: road
        label: indtil {{ 10.2.4-1:distances.low.speed }}
        value: 10.2.4-1:distances.low.distance
        cases:
          - {label: "ved {{ 10.2.4-1:distances.mid.speed }}", value: 10.2.4-1:distances.mid.distance}
          - {label: "ved {{ 10.2.4-1:distances.high.speed }}", value: 10.2.4-1:distances.high.distance}
