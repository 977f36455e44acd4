section: Anl 10 03
missing: mærkernes afstand til sidesporet, og hvor den måles til.
figures:
  - title: Enkeltspor med eller uden linjeblok
    notes:
      1: Ville mærket komme til at stå på stationen, sættes det ved stationsgrænsen uanset afstanden.
    remark: Mærket står foran sidesporet (regel 10.3.3-9) og er tegnet for begge køreretninger. Sporskiftet er centralaflåst (regel 10.5.1-1). Afløbsskoen er vores eksempel på dækning efter afsnit 7.5.2.
    tracks:
      main: {label: Hovedspor}
      siding: {from: toe, leaves: main, to: end}
    places:
      west: {is: hourglass, on: main, towards: right, label: mærke 17.5, note: 1}
      toe:
      fouling: fouling
      derailer: {is: derailer, on: siding, towards: left}
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      east: {is: hourglass, on: main, towards: left, label: mærke 17.5, note: 1}
    dimensions:
      - {from: fouling, to: derailer, on: siding, value: 7.5.2-3:distance}
