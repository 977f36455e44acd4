section: "7.5.3.1"
figures:
  - title: Et signal, der på én gang dækker en hovedtogvej og afslutter en rangertogvej
    after: 7.5.3.1-1
    remark: Står signalet nærmere, må det ikke have begge opgaver samtidig. Kravet gælder hovedtogvejens befarede del, ikke dens sikkerhedsafstand (regel 7.5.1-5).
    tracks:
      main: {label: Hovedtogvej}
      side: {to: toe, joins: main, label: Rangertogvej}
    places:
      signal: {is: DV, on: side, towards: right, shows: no-passing, name: DV/PU}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: main}
      - {is: shunting-route, on: side, to: signal}
    dimensions:
      - {from: signal, to: fouling, on: side, value: 7.5.3.1-1:distance}
