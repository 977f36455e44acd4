section: Anl 10 04
missing: planens egen sporplan, og hvor den viser mærke 17.5 (afsnit 10.3.3).
figures:
  - title: DS-signaler på en strækning uden linjeblok
    remark: Som farepunkt er regnet tungespidsen fra den ene side og frispormærket fra den anden, jf. regel 7.2-2. Afløbsskoen er vores eksempel på dækning efter afsnit 7.5.2.
    tracks:
      main: {label: Hovedspor}
      siding: {from: toe, leaves: main, to: end}
    places:
      west: {is: DS, on: main, towards: right}
      toe:
      fouling: fouling
      derailer: {is: derailer, on: siding, towards: left}
      end: {is: buffer, on: siding, towards: right, label: Sidespor}
      east: {is: DS, on: main, towards: left}
    close: [derailer]
    dimensions:
      - {from: west, to: toe, value: 10.2.3-4:distance}
      - {from: fouling, to: east, value: 10.2.3-4:distance}
