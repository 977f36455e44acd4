section: "7.5.5"
figures:
  - title: Endedækning ved sporskifte
    after: 7.5.5-5
    remark: Sporskiftet leder modkørende over i det andet spor. Sikkerhedsafstanden regnes højst til dets frispormærke.
    tracks:
      other:
      own: {to: toe, joins: other}
    places:
      passed:
      end: {is: PU, on: own, towards: right, shows: stop}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: own, to: end}
      - {is: overlap, on: own, from: end, to: fouling}
      - {is: run-in, on: other, from: right, to: passed}
    dimensions:
      - {from: end, to: fouling, on: own, rule: 7.5.5-5, label: "sikkerhedsafstand, højst til frispormærket"}

  - title: Sidedækning ved signal
    after: 7.5.5-9
    remark: Signalet er spærret i "stop" eller "forbikørsel forbudt" (regel 7.5.1-8), og sporet fra det til togvejen skal være ubesat (regel 7.5.1-10).
    tracks:
      main: {label: Togvejsspor}
      other: {to: toe, joins: main, label: Andet togvejsspor}
    places:
      signal: {is: PU, on: other, towards: right, shows: stop}
      joint: {is: joint, on: other}
      fouling: fouling
      toe: {is: points, lies: straight}
    stretches:
      - {is: route, on: main}
      - {is: run-in, on: other, to: signal}
    dimensions:
      - {from: signal, to: joint, value: 7.5.5-13:signal_to_joint}
      - {from: joint, to: fouling, on: other, value: 2.5-7:behind}
      - {from: signal, to: fouling, on: other, value: 7.5.5-9:distance}

  - title: Endedækning ved signal
    after: 7.5.5-10
    remark: Der måles til det dækkende signal, ikke til stødet (regel 7.2-2). Signalet skal stå efter det punkt, hvor den krævede sikkerhedsafstand slutter (regel 7.5.5-10). Om afstanden til stødet, se [vores note](ref:7.5.5-n2). Bag et SI- eller SU-signal gælder også regel 7.5.5-11.
    places:
      end: {is: PU, towards: right, shows: stop}
      joint: joint
      cover: {is: DV, towards: left, shows: no-passing}
    stretches:
      - {is: route, to: end}
      - {is: overlap, from: end, to: cover}
      - {is: run-in, from: right, to: cover}
    dimensions:
      - {from: joint, to: cover, value: 7.5.5-13:signal_to_joint}
      - {from: end, to: cover, rule: 7.2-2, like: 7.2-5:overlap.low.length, label: sikkerhedsafstand}
