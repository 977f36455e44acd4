section: Anl 04 03s3
missing: de supplerende mål for S-forbindere. Her står de almindelige mål fra afsnit 2.5 og 4.6, målt som afsnit 4.2.2 foreskriver.
figures:
  - title: Ved DV-signaler og sporskifter
    remark: Fra et signal måles der til nærmeste tværforbindelse (regel 4.2.2-11), fra tungespids og frispormærke til den midterste (regel 4.2.2-12).
    tracks:
      branch: {from: toe, leaves: main}
      main:
    places:
      facing: {is: DV, towards: right}
      ahead: s-bond
      toe:
      fouling: fouling
      behind: s-bond
      trailing: {is: DV, towards: left}
    dimensions:
      - {from: facing, to: ahead, nearest: true, value: 4.6-3:distance}
      - from: ahead
        to: toe
        value: 2.5-3:ahead.single.length
        cases:
          - {label: sidstløbende, value: 2.5-3:ahead.last.length}
      - {from: fouling, to: behind, value: 2.5-7:behind}
      - {from: behind, to: trailing, nearest: true, value: 4.6-3:distance}

  - title: Modsat rettede DV- eller PU-signaler
    places:
      west: {is: signal, towards: right, label: DV eller PU}
      bond: s-bond
      east: {is: signal, towards: left, label: DV eller PU}
    dimensions:
      - {from: west, to: bond, nearest: true, value: 4.6-3:distance}
      - {from: bond, to: east, nearest: true, value: 4.6-3:distance}
