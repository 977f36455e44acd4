section: "5.3.9.2"
figures:
  - title: Uordenssignalets synlighed
    after: 5.3.9.2-1
    calculator: crossing-visibility
    when: not unbroken
    remark: Det synlige stykke kan ligge hvor som helst inden for de sidste {{ 5.3.9.2-1:range }}. Står et hovedsignal med O-mærke tæt foran overkørslen, gælder regel 5.3.9.2-5.
    places:
      range:
      seen: {is: viewpoint, label: signalet ses}
      lost:
      signal: {is: fault-signal, towards: right}
      road: {is: crossing, label: overkørsel}
    close: [road]
    dimensions:
      - {from: seen, to: lost, value: 5.3.9.2-1:visibility, label: synligt, step: result}
      - {from: range, to: signal, rule: 5.3.9.2-1, like: 5.3.9.2-1:range, label: "de sidste {{ 5.3.9.2-1:range }} før signalet"}
