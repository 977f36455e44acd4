section: "1.1"
figures:
  - title: Lygte og bom
    places:
      lamp: {is: PU, towards: right, name: Lygte}
      barrier: {is: stopping-place, label: bom}
    dimensions:
      - {from: lamp, to: barrier, value: 1.1-1:distance}
