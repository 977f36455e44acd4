section: Anl 05 12
missing: planens egen sporplan og [tegnforklaringen til X)](ref:Anl-05-12-n1).
figures:
  - title: Dv 22 gælder for både spor 2 og spor 3
    remark: Sporskifte 01 er centralbetjent, og sporskifte A er håndbetjent.
    tracks:
      one: {label: Togvejsspor}
      two: {from: central, leaves: one, label: Spor 2}
      three: {from: hand, leaves: two, label: Spor 3}
    places:
      ahead: joint
      central: {is: points, on: one, name: "01"}
      fouling: {is: fouling, on: two}
      hand: [{is: DV, on: two, towards: left, name: Dv 22}, {is: hand-points, on: two, name: A}]
      behind: joint
      markers: {is: danger-marker, on: [two, three], towards: left, label: Stop for Dv 22}
    stretches:
      - {is: detection, on: one, from: ahead, to: behind, label: SMUTO-afsnit for sporskifte 01}
      - {is: detection, on: two, from: central, to: behind}
      - {is: detection, on: three, from: hand, to: behind}
    dimensions:
      - from: ahead
        to: central
        value: 2.5-3:ahead.single.length
        cases: {label: sidstløbende, value: 2.5-3:ahead.last.length}
      - {from: fouling, to: behind, value: 2.5-7:behind}
      - {from: behind, to: markers, value: Anl-05-12-2:distance}
