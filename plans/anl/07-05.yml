section: Anl 07 05
missing: hvordan de tre tilfælde er fordelt på planens fig. 1 og 2.
figures:
  - title: Endepunktet dækkes af et sporskifte
    tracks:
      other:
      tus: {to: toe, joins: other, label: TUS-togvej}
    places:
      end: {is: PU, on: tus, towards: right, shows: stop}
      joint: {is: joint, on: tus}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: tus, to: end}
    dimensions:
      - {from: end, to: joint, value: 7.6.4-2:signal_to_joint}
      - {from: joint, to: fouling, on: tus, value: 7.6.4-2:joint_to_clearance}
      - {from: end, to: fouling, value: 7.6.4-2:distance}

  - title: Det dækkende signal er selv endepunkt for en TUS-togvej
    remark: De to modsatrettede togveje kan kun være stillet samtidig, hvis endepunkterne ligger mindst {{ 7.6.2-2:distance }} fra hinanden (regel 7.6.2-2).
    places:
      end: {is: PU, towards: right, shows: stop}
      joint: joint
      cover: {is: PU, towards: left, shows: stop, label: dækkende signal}
    stretches:
      - {is: route, to: end, label: TUS-togvej}
    dimensions:
      - {from: end, to: joint, value: 7.6.4-3:end_signal_to_joint}
      - {from: joint, to: cover, value: 7.6.4-3:end_signal_to_joint}
      - {from: end, to: cover, value: 7.6.4-3:distances.both_tus.distance}

  - title: Det dækkende signal er ikke endepunkt for en TUS-togvej
    remark: Er det dækkende signal et DV-signal, skal det normalt være højt (regel 5.8-14).
    places:
      end: {is: PU, towards: right, shows: stop}
      joint: joint
      cover: {is: signal, towards: left, shows: stop, label: dækkende signal}
    stretches:
      - {is: route, to: end, label: TUS-togvej}
    dimensions:
      - {from: end, to: joint, value: 7.6.4-3:end_signal_to_joint}
      - {from: joint, to: cover, value: 7.6.4-3:cover_signal_to_joint}
      - {from: end, to: cover, value: 7.6.4-3:distances.other.distance}
