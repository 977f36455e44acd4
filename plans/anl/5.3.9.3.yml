section: "5.3.9.3"
figures:
  - title: Pilmærkets synlighed
    after: 5.3.9.3-1
    calculator: arrow-marker
    places:
      train: {is: train, towards: right, label: hastighed, input: speed}
      seen: {is: viewpoint, label: mærket ses}
      marker: {is: arrow-marker, towards: right, label: mærke 11.5}
      between:
      signal: {is: crossing-signal, towards: right}
      road: {is: crossing, label: overkørsel}
    close: [seen, road]
    dimensions:
      - from: seen
        to: marker
        rule: 5.3.9.3-1
        label: uden afbrydelse i de sidste {{ 5.3.9.3-1:time }}
        step: result
        cases:
          - {label: "ved {{ 5.3.9.3-1:distances.v75.speed }}", value: 5.3.9.3-1:distances.v75.visibility}
          - {label: "ved {{ 5.3.9.3-1:distances.v100.speed }}", value: 5.3.9.3-1:distances.v100.visibility}
          - {label: "ved {{ 5.3.9.3-1:distances.v120.speed }}", value: 5.3.9.3-1:distances.v120.visibility}
