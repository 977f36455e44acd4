section: Anl 10 05
missing: planens egen sporplan, afstanden til mærke 17.5 og den normale afstand mellem de modstillede signaler.
figures:
  - title: Vekselspor eller enkeltspor
    notes:
      1: Kræves, når AM-signalet står under {{ 10.5.3-3:distance }} fra AM/DS-signalet.
      2: Opstilles, når et U-signal dækker sidesporet. Ville mærket komme til at stå på stationen, sættes det ved stationsgrænsen uanset afstanden.
      3: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig.
    remark: Mærke 17.5 er tegnet på den side, der ikke har AM/DS-signal. At der måles til tungespidsen, er vores læsning. Afløbsskoen er vores eksempel på dækning efter afsnit 7.5.2.
    tracks:
      main:
      siding: {from: toe, leaves: main, to: end}
    places:
      cover: {is: AM/DS, towards: right}
      opposite: {is: AM, towards: left}
      limit: {is: shunting-limit, towards: left, note: 1}
      toe:
      fouling: fouling
      derailer: {is: derailer, on: siding, towards: left}
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      warning: {is: hourglass, towards: left, label: mærke 17.5, note: 2}
    close: [derailer]
    dimensions:
      - {from: cover, to: opposite, label: normal afstand, unknown: 10.2.5-1, note: 3}
      - {from: cover, to: limit, label: til rangergrænsen, value: 10.5.3-2:distance}
      - from: cover
        to: toe
        label: til farepunktet
        value: 10.2.3-4:distance
        cases: {label: "med tog og rangertræk i samme hovedspor, normalt", value: 10.5.3-1:distance}
