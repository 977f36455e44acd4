section: Anl 15 07
missing: VM-stationens fulde signalopstilling, VM-signalernes side af sporet og de øvrige mål.
figures:
  - title: Blokafsnittene ved kørsel ad venstre spor
    remark: Inddelingen følger regel 15.6.2-7. Kun signalerne for kørsel mod højre ad venstre spor er tegnet.
    tracks:
      wrong: {label: Venstre spor}
      normal: {label: Højre spor}
    places:
      exit: {is: VU, on: wrong, towards: right}
      first: {is: VM, on: wrong, towards: right}
      second: {is: VM, on: wrong, towards: right}
      entry: {is: VI, on: wrong, towards: right, name: VI (I)}
    stretches:
      - {is: extent, from: exit, to: first, label: 1. blokafsnit}
      - {is: extent, from: first, to: second, label: 2. blokafsnit}
      - {is: extent, from: second, to: entry, label: 3. blokafsnit}

  - title: AM- og VM-signal i samme spor
    notes:
      1: Mindstelængde. Pålidelig opløsning skal sikres.
    remark: At de to signaler er modstillede, slutter vi af regel Anl-15-08-1. [Placeringen af note 1 er vores læsning](ref:Anl-15-05-n1).
    places:
      normal: {is: AM, towards: right}
      first: joint
      second: joint
      wrong: {is: VM, towards: left}
    dimensions:
      - {from: first, to: second, label: 12'er, value: Anl-15-07-1:length, note: 1}
