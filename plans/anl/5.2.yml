section: "5.2"
figures:
  - title: Synlighed, uopmærksomhed og bremsning på én linje
    after: 5.2-b2
    remark: Uopmærksomhedstiden er regnet med i synligheden og ikke i sikkerhedsafstanden. Teksten giver delenes størrelse. Deres rækkefølge er vores illustration.
    places:
      seen: {is: viewpoint, label: signalet ses}
      alert:
      near:
      entry: {is: I, towards: right}
      braking:
      end: {is: PU, towards: right, shows: stop}
      danger: danger-point
    stretches:
      - {is: route, from: entry, to: end}
      - {is: overlap, from: end, to: danger}
    dimensions:
      - {from: seen, to: alert, rule: 5.2-b2, like: 5.13.2-5:sighting.v120.distance, label: "uopmærksom i op til {{ 5.2-b2:inattention_time }}"}
      - {from: seen, to: near, rule: 5.2-b2, like: 5.3.2-b1:computed.v100.visibility, label: "iagttagelse i {{ 5.2-b2:observation_time }}"}
      - {from: near, to: entry, rule: 5.2-b2, like: 5.1.1-4:near, label: "sidste {{ 5.1.1-4:near }}"}
      - {from: seen, to: entry, rule: 5.3.2-1, label: synlighed}
      - {from: entry, to: braking, rule: 7.1-1, like: 5.13.2-5:sighting.v120.distance, label: "vejen på {{ 7.1-1:reaction_time }}"}
      - {from: braking, to: end, rule: 7.1-1, like: 7.1-2:lengths.v60.length, label: "rå bremsevej ved {{ 7.1-1:deceleration }}"}
      - {from: entry, to: end, rule: 7.1-2, label: togvejslængde}
