section: Anl 15 08
missing: planens egen sporplan, VM-signalernes side af sporet og afstanden til sidesporet.
figures:
  - title: Sidesporet mellem et AM/DS- og et VM/DS-signal
    remark: Kun det ene af dobbeltsporets spor er tegnet. Et rangergrænsemærke kræves kun, når de to modstillede signaler står så tæt som vist (regel Anl-15-08-1).
    tracks:
      main:
      siding: {from: toe, leaves: main, to: end}
    places:
      west_cover: {is: AM/DS, towards: right}
      west_opposite: {is: VM, towards: left}
      west_limit: {is: shunting-limit, towards: left}
      toe:
      name: {is: text, on: siding, label: Sidespor}
      end: {is: buffer, on: siding, towards: right}
      east_limit: {is: shunting-limit, towards: right}
      east_opposite: {is: AM, towards: right}
      east_cover: {is: VM/DS, towards: left}
    close: [end]
    dimensions:
      - {from: west_cover, to: west_opposite, value: Anl-15-08-1:spacing}
      - {from: west_cover, to: west_limit, value: Anl-15-08-1:distance, note: 1}
      - {from: east_opposite, to: east_cover, value: Anl-15-08-1:spacing}
      - {from: east_limit, to: east_cover, value: Anl-15-08-1:distance, note: 1}
