section: Anl 15 08
missing: planens egen sporplan, VM-signalernes side af sporet og afstanden til sidesporet.
figures:
  - title: Sidesporet mellem et AM/DS- og et VM/DS-signal
    notes:
      1: Mærket kræves, når de to modstillede signaler står under {{ Anl-15-08-1:spacing }} fra hinanden. Det er tilfældet her, men så kort en afstand er ikke et krav.
    remark: Kun det ene af dobbeltsporets spor er tegnet. Afløbsskoen er vores eksempel på dækning efter afsnit 7.5.2.
    tracks:
      main:
      siding: {from: toe, leaves: main, to: end}
    places:
      west_cover: {is: AM/DS, towards: right}
      west_opposite: {is: VM, towards: left}
      west_limit: {is: shunting-limit, towards: left}
      toe:
      derailer: {is: derailer, on: siding, towards: left, label: Sidespor}
      end: {is: buffer, on: siding, towards: right}
      east_limit: {is: shunting-limit, towards: right}
      east_opposite: {is: AM, towards: right}
      east_cover: {is: VM/DS, towards: left}
    dimensions:
      - {from: west_cover, to: west_opposite, label: her, value: Anl-15-08-1:spacing}
      - {from: west_cover, to: west_limit, value: Anl-15-08-1:distance, note: 1}
      - {from: east_opposite, to: east_cover, label: her, value: Anl-15-08-1:spacing}
      - {from: east_limit, to: east_cover, value: Anl-15-08-1:distance, note: 1}
