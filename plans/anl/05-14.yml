section: Anl 05 14
missing: mærkernes udseende, deres afstand til sporet, og hvornår mærke 17.21 og 17.24 hver især bruges.
figures:
  - title: Mærket foran et I-, U- eller AM-signal
    remark: Stopisolationen tilsluttes ved signalet (regel 7.2-22 og regel Anl-10-08-2). Afstanden til den er hentet fra Anl 10 08.
    places:
      seen: {is: viewpoint, label: mærket skal kunne ses herfra}
      marker: {is: hkt-marker, towards: right, label: HKT-standsningsmærke}
      signal: [{is: signal, towards: right, name: I/U/AM}, s-relay]
    dimensions:
      - {from: seen, to: marker, label: synlighed, value: 5.3.8-1:visibility}
      - {from: marker, to: signal, value: Anl-10-08-1:after_marker}

  - title: Mærkets højde
    remark: Regel 5.13.3-8 siger ikke, hvorfra og hvortil højden måles. Vi har tegnet den fra skinneoverkant til mærkets midte.
    masts:
      - {label: HKT-standsningsmærke, head: marker, height: 5.13.3-8:height}
