section: Anl 02 01
missing: planens egen sporplan og numre og eventuelle mål ud over dem i afsnit 2.5 og 4.6.
figures:
  - title: Betegnelse for centralbetjente sporskifter
    remark: Numrene er vores eksempler. 01a og 01b er koblede og løber samtidig. Løber de ét ad gangen, gælder regel Anl-02-01-3.
    tracks:
      upper:
      lower:
      branch: {from: second, leaves: lower}
      siding: {from: third, leaves: branch}
    crossovers:
      - {from: first_a, leaves: upper, to: first_b, joins: lower}
    places:
      first_a: {is: points, on: upper, name: 01a}
      first_b: {is: points, on: lower, name: 01b}
      second: {is: points, on: lower, name: "02"}
      third: {is: points, on: branch, name: "03"}
    stretches:
      - {is: direction, label: Stigende kilometrering}

  - title: Nummerering af DV-signaler
    remark: Numrene er vores eksempler på spornummer og løbenummer efter afsnit 5.9.3.
    tracks:
      two: {label: Spor 2}
      twelve: {label: Spor 12}
    places:
      a: [{is: DV, on: two, towards: right, name: "21"}, {is: DV, on: twelve, towards: right, name: "121"}]
      b: [{is: DV, on: two, towards: left, name: "24"}, {is: DV, on: twelve, towards: left, name: "124"}]
      c: [{is: DV, on: two, towards: right, name: "23"}, {is: DV, on: twelve, towards: right, name: "123"}]
      d: [{is: DV, on: two, towards: left, name: "22"}, {is: DV, on: twelve, towards: left, name: "122"}]
    stretches:
      - {is: direction, label: Retning Hg-Kh-Fa og Pa/Es-Fh (ulige numre)}

  - title: Togdetektering ved sporskifter og DV-signaler
    tracks:
      branch: {from: toe, leaves: main}
      main:
    places:
      facing: {is: DV, towards: right}
      ahead: joint
      toe:
      fouling: fouling
      behind: joint
      trailing: {is: DV, towards: left}
    stretches:
      - {is: detection, on: main, from: ahead, to: behind, label: SMUTO-afsnit}
      - {is: detection, on: branch, from: toe, to: behind}
    dimensions:
      - {from: facing, to: ahead, value: 4.6-3:distance}
      - from: ahead
        to: toe
        value: 2.5-3:ahead.single.length
        cases:
          - {label: sidstløbende, value: 2.5-3:ahead.last.length}
      - {from: fouling, to: behind, value: 2.5-7:behind}
      - {from: behind, to: trailing, value: 4.6-3:distance}
