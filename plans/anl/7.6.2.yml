section: "7.6.2"
figures:
  - title: Tværgående kørsel lige bag endepunktet er tilladt
    after: 7.6.2-1
    remark: Både tog og rangering må køre i det andet spor, mens TUS-togvejen er stillet.
    tracks:
      other: {label: Tværgående kørsel}
      tus: {to: toe, joins: other, label: TUS-togvej}
    places:
      end: {is: PU, on: tus, towards: right, shows: stop}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: tus, to: end}
      - {is: route, on: other, from: right, to: left}
    dimensions:
      - {from: end, to: fouling, on: tus, value: 7.6.4-2:distance}

  - title: En togvej fra modsat side kræver afstand mellem endepunkterne
    after: 7.6.2-2
    remark: Er afstanden mindre, må de to togveje ikke kunne stilles samtidig. Det gælder også, når begge er TUS-togveje.
    places:
      start:
      end: {is: PU, towards: right, shows: stop}
      opposite: {is: PU, towards: left, shows: stop}
      other_start:
    stretches:
      - {is: route, to: end, label: TUS-togvej}
      - {is: route, from: right, to: opposite, label: Togvej fra modsat side}
    dimensions:
      - {from: end, to: opposite, value: 7.6.2-2:distance}
