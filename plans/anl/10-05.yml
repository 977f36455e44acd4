section: Anl 10 05
missing: planens egen sporplan, afstanden til mærke 17.5 og den normale afstand mellem de modstillede signaler.
figures:
  - title: Vekselspor eller enkeltspor
    remark: Rangergrænsemærket kan udelades efter regel 10.5.3-3. Mærke 17.5 står, når et U-signal dækker sidesporet (regel Anl-10-05-2). Vi har tegnet det på den side, der ikke har AM/DS-signal.
    tracks:
      main:
      siding: {from: toe, leaves: main, to: end}
    places:
      cover: {is: AM/DS, towards: right}
      opposite: {is: AM, towards: left}
      limit: {is: shunting-limit, towards: left, note: 1}
      toe:
      fouling: fouling
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      warning: {is: hourglass, towards: left, note: 2}
    dimensions:
      - from: cover
        to: opposite
        label: normalt
        unknown: 10.2.5-1
        cases: {label: uden samtidig blokretning mod begge, value: Anl-10-01s1-1:distance, note: 3}
      - {from: cover, to: limit, value: 10.5.3-2:distance}
      - from: cover
        to: toe
        value: 10.2.3-4:distance
        cases: {label: "med tog og rangertræk i samme hovedspor, normalt", value: 10.5.3-1:distance}
      - {from: fouling, to: warning, unknown: 10.3.3-9}
