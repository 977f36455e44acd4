section: Anl 10 06
missing: strækningstypen, planens egen sporplan og afstanden til mærke 17.5.
figures:
  - title: Sidespor ved dobbeltspor
    notes:
      1: Ville mærket komme til at stå på stationen, sættes det ved stationsgrænsen uanset afstanden.
    remark: Dobbeltsporet er vores læsning, for Anl 10 05 dækker vekselspor og enkeltspor, og [mærke 17.5 varsler tog ad venstre spor](ref:5.13.4-b5). At der måles til tungespidsen, er vores læsning. Afløbsskoen er vores eksempel på dækning efter afsnit 7.5.2.
    tracks:
      other:
      main:
      siding: {from: toe, leaves: main, to: end}
    places:
      cover: {is: AM/DS, on: main, towards: right}
      limit: {is: shunting-limit, on: main, towards: left}
      toe:
      fouling: fouling
      derailer: {is: derailer, on: siding, towards: left}
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      warning: {is: hourglass, on: main, towards: left, label: mærke 17.5, note: 1}
    close: [derailer]
    dimensions:
      - {from: cover, to: limit, label: til rangergrænsen, value: 10.5.3-2:distance}
      - from: cover
        to: toe
        label: til farepunktet
        value: 10.2.3-4:distance
        cases: {label: "med tog og rangertræk i samme hovedspor, normalt", value: 10.5.3-1:distance}
