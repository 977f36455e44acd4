section: "7.2"
figures:
  - title: Fire slags farepunkter, som sikkerhedsafstanden måles til
    after: 7.2-2
    remark: De fire tilfælde er uafhængige af hinanden. Der måles fra signalet til det reelle farepunkt, ikke til grænsen mellem to togdetekteringsafsnit.
    tracks:
      branch: {from: danger, leaves: toe}
      toe: {label: Tungespids}
      other: {from: other_start}
      fouling: {to: junction, joins: other, label: Frispormærke}
      signal: {label: Endedækkende signal}
      buffer: {to: danger, label: Sporstopper}
    places:
      end: {is: signal, on: [toe, fouling, signal, buffer], towards: right, shows: stop, label: endepunkt}
      other_start:
      danger:
        - {is: fouling, on: fouling}
        - {is: signal, on: signal, towards: left, shows: stop}
        - {is: buffer, on: buffer, towards: right}
      junction:
    stretches:
      - {is: route, on: toe, to: end}
      - {is: route, on: fouling, to: end}
      - {is: route, on: signal, to: end}
      - {is: route, on: buffer, to: end}
      - {is: overlap, on: toe, from: end, to: danger}
      - {is: overlap, on: fouling, from: end, to: danger}
      - {is: overlap, on: signal, from: end, to: danger}
      - {is: overlap, on: buffer, from: end, to: danger}
    dimensions:
      - {from: end, to: danger, rule: 7.2-2, label: sikkerhedsafstand}

  - title: Sikkerhedsafstanden bag endepunktet og erkendelsesafstanden foran
    after: 7.2-5
    calculator: overlap
    when: result
    notes:
      1: Hovedreglen er {{ 7.2-5:overlap.low.length }} til og med {{ 7.2-5:overlap.low.speed }}, {{ 7.2-5:overlap.mid.length }} til og med {{ 7.2-5:overlap.mid.speed }} og derover {{ 7.2-5:overlap.high.length }} (regel 7.2-5). Undtagelserne står i regel 7.2-6.
      2: Bestemmer sikkerhedsafstanden bag et PU- eller DV-signal, når der signaleres {{ 7.2-7:speed }} eller mere (regel 7.2-7).
    places:
      train: {is: train, towards: right, label: største hastighed i togvejen, input: speed}
      known: {is: viewpoint, label: endepunktet erkendes}
      end: {is: signal, towards: right, shows: stop, label: endepunkt}
      danger: {is: danger-point, label: farepunkt}
    close: [known]
    stretches:
      - {is: route, to: end}
      - {is: overlap, from: end, to: danger}
    dimensions:
      - {from: known, to: end, rule: 7.2-8, label: erkendelsesafstand, note: 2, input: recognition}
      - {from: end, to: danger, rule: 7.2-2, label: sikkerhedsafstand, note: 1, step: result}

  - title: Erkendelsesafstanden kan være kortere end synligheden
    after: 7.2-9
    remark: I eksemplet ses signalet, før toget entydigt er inde i sporet. Risiko for forveksling med andre signaler eller lys afkorter erkendelsesafstanden på samme måde.
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      seen: {is: viewpoint, label: signalet ses}
      toe: {is: points, lies: branch}
      known: {is: viewpoint, on: loop, label: entydigt i sporet}
      between:
      end: [{is: PU, on: main, towards: right}, {is: PU, on: loop, towards: right, shows: stop}]
    stretches:
      - {is: route, on: loop, to: end}
    dimensions:
      - {from: known, to: end, on: loop, rule: 7.2-9, label: erkendelsesafstand}
      - {from: seen, to: end, on: loop, rule: 7.2-8, label: synlighed}
