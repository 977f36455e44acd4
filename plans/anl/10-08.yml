section: Anl 10 08
missing: planens egen inddeling i HKT-afsnit og blokafsnit.
figures:
  - title: HKT-afsnit, der ender uden signal
    places:
      marker: {is: hkt-marker, towards: right}
      relay: s-relay
      joint: joint
    stretches:
      - {is: route, to: marker, label: Kørsel i HKT-afsnittet}
      - {is: overlap, from: relay, to: joint}
    dimensions:
      - {from: marker, to: relay, value: Anl-10-08-1:after_marker}
      - {from: relay, to: joint, value: Anl-10-08-1:before_joint}

  - title: HKT-afsnit, der ender ved et signal
    remark: Anlæg fra før 1995 kan have kortere afstande, se regel 15.6.4-1.
    places:
      marker: {is: hkt-marker, towards: right}
      relay: [s-relay, {is: AM, towards: right}]
      joint: joint
    stretches:
      - {is: route, to: marker, label: Kørsel i HKT-afsnittet}
      - {is: overlap, from: relay, to: joint}
    dimensions:
      - {from: marker, to: relay, value: Anl-10-08-1:after_marker}
      - {from: relay, to: joint, value: Anl-10-08-1:before_joint}
