section: "7.5.2"
figures:
  - title: Dækning mod et sidespor ved sporskifte (første prioritet)
    after: 7.5.2-2
    remark: Sporskiftet i sidesporet leder kørslen bort fra togvejen. Det skal være aflåst og have kontrol i den stilling (regel 7.5.1-6). Sporplanen er vores eksempel.
    tracks:
      main: {label: Togvejsspor}
      siding: {to: end, label: Sidespor}
    crossovers:
      - {from: guard, leaves: siding, to: junction, joins: main}
    places:
      guard: {is: points, on: siding, lies: straight, label: dækkende sporskifte}
      junction:
      stopped:
      end: {is: buffer, on: siding, towards: right}
    close: [end]
    stretches:
      - {is: route, on: main}
      - {is: run-in, on: siding, to: stopped}

  - title: Dækning ved afløbssporskifte (anden prioritet)
    after: 7.5.2-4
    remark: Der måles til afløbssporskiftets tungespids, og det afsporer bort fra togvejssporet (regel 7.5.2-4).
    tracks:
      main: {label: Togvejsspor}
      siding: {to: toe, joins: main, label: Sidespor}
    places:
      trap: {is: trap-points, on: siding, towards: right}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: main}
      - {is: run-in, on: siding, to: trap}
    dimensions:
      - {from: trap, to: fouling, on: siding, value: 7.5.2-3:distance}

  - title: Dækning ved afløbssko (tredje prioritet)
    after: 7.5.2-4
    remark: Skoen afsporer bort fra togvejssporet (regel 7.5.2-4).
    tracks:
      main: {label: Togvejsspor}
      siding: {to: toe, joins: main, label: Sidespor}
    places:
      derailer: {is: derailer, on: siding, towards: right}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: main}
      - {is: run-in, on: siding, to: derailer}
    dimensions:
      - {from: derailer, to: fouling, on: siding, value: 7.5.2-3:distance}

  - title: Dækning ved DV-signal (kun med særlig tilladelse)
    after: 7.5.2-7
    remark: Tilladelsen gives ikke, hvis sidesporet falder mod togvejssporet, hvis det munder ud i et spor, der befares med over {{ 7.5.2-6:speed }}, eller hvis der kan køres fra et værkstedsområde (regel 7.5.2-6).
    tracks:
      main: {label: Togvejsspor}
      siding: {to: toe, joins: main, label: Sidespor}
    places:
      signal: {is: DV, on: siding, towards: right, shows: no-passing}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: main}
      - {is: run-in, on: siding, to: signal}
    dimensions:
      - {from: signal, to: fouling, on: siding, value: 7.5.2-7:distance}
