section: "7.6.4"
figures:
  - title: Dækning af TUS-endepunktet ved sporskifte
    after: 7.6.4-2
    remark: Sporskiftet leder modkørende over i det andet spor.
    tracks:
      other:
      tus: {to: toe, joins: other, label: TUS-togvej}
    places:
      passed:
      end: {is: PU, on: tus, towards: right, shows: stop}
      joint: {is: joint, on: tus}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: tus, to: end}
      - {is: run-in, on: other, from: right, to: passed}
    dimensions:
      - {from: end, to: joint, value: 7.6.4-2:signal_to_joint}
      - {from: joint, to: fouling, on: tus, value: 7.6.4-2:joint_to_clearance}
      - {from: end, to: fouling, on: tus, value: 7.6.4-2:distance}

  - title: Dækning af TUS-endepunktet ved signal
    after: 7.6.4-3
    notes:
      1: Er det dækkende signal selv endepunkt for en TUS-togvej, står det {{ 7.6.4-3:end_signal_to_joint }} fra stødet, og i alt kræves mindst {{ 7.6.4-3:distances.both_tus.distance }} (Anl 07 05).
    remark: Afstanden giver plads til udhænget på et køretøj, der holder bag stødet.
    places:
      end: {is: PU, towards: right, shows: stop}
      joint: joint
      cover: {is: signal, towards: left, shows: stop, label: dækkende signal}
    stretches:
      - {is: route, to: end, label: TUS-togvej}
      - {is: standing-train, from: cover}
    dimensions:
      - {from: end, to: joint, value: 7.6.4-3:end_signal_to_joint}
      - {from: joint, to: cover, value: 7.6.4-3:cover_signal_to_joint}
      - {from: end, to: cover, value: 7.6.4-3:distances.other.distance, note: 1}
