section: Anl 10 03
missing: mærkernes afstand til sidesporet, og hvor den måles til.
figures:
  - title: Enkeltspor med eller uden linjeblok
    remark: Mærket står foran sidesporet (regel 10.3.3-9) og er tegnet for begge køreretninger. Sporskiftet er centralaflåst (regel 10.5.1-1).
    tracks:
      main: {label: Hovedspor}
      siding: {from: toe, leaves: main, to: end}
    places:
      west: {is: hourglass, on: main, towards: right, note: 1}
      toe:
      fouling: fouling
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      east: {is: hourglass, on: main, towards: left, note: 1}
    dimensions:
      - {from: west, to: toe, unknown: 10.3.3-9}
      - {from: fouling, to: east, unknown: 10.3.3-9}
