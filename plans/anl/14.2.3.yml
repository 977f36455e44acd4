section: "14.2.3"
figures:
  - title: Leddene i bremseformlen for en sporstopper
    after: 14.2.3-b2
    calculator: buffer-distance
    remark: A er summen af de tre stykker, og R er retardationen. Teksten kalder P afstanden fra togets HKT-antenne, og vi læser den som afstanden frem til togets forende. Formlen er baggrund og ikke et krav.
    tracks:
      siding: {to: buffer}
    places:
      loop_end: {is: text, label: "HKT-sløjfen ender, hastighed V1", input: speed}
      front:
      braking: {is: text, label: bremsen virker efter tiden B, input: delay}
      between:
      buffer: {is: buffer, towards: right, label: påkørsel med V2, input: impact}
    stretches:
      - {is: loop, to: loop_end}
    dimensions:
      - {from: loop_end, to: front, rule: 14.2.3-b2, like: 14.2.3-b2:antenna_distance, label: P, input: antenna}
      - {from: front, to: braking, rule: 14.2.3-b2, label: B × V1}
      - {from: braking, to: buffer, rule: 14.2.3-b2, label: "bremsning: (V1² − V2²) / (2 × R)"}
      - {from: loop_end, to: buffer, rule: 14.2.3-b2, like: 14.2.3-b2:distance, label: "A: fra sløjfens ende til sporstopperens anslag", step: result}
