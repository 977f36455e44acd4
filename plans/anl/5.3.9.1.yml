section: "5.3.9.1"
figures:
  - title: Overkørselssignalets synlighed regnes fra pilmærket
    after: 5.3.9.1-3
    calculator: crossing-visibility
    when: unbroken
    remark: Efter det ubrudte stykke må master og lignende kortvarigt skjule signalet (regel 5.3.9.1-3). Teksten giver ikke afstanden fra pilmærket eller signalet til overkørslen.
    places:
      marker: [{is: arrow-marker, towards: right, label: mærke 11.5}, viewpoint]
      unbroken:
      total:
      signal: {is: crossing-signal, towards: right}
      road: {is: crossing, label: overkørsel}
    close: [road]
    stretches:
      - {is: sight, from: marker, to: signal, label: signalet skal kunne ses fra mærket}
    dimensions:
      - {from: marker, to: unbroken, rule: 5.3.9.1-1, label: "uden afbrydelse i mindst {{ 5.3.9.1-1:time }}", step: unbroken}
      - {from: marker, to: total, value: 5.3.9.1-2:visibility, label: samlet synlighed, step: result}
