title: Højeste hastighed ved en given sikkerhedsafstand
names: [hastighed-ved-sikkerhedsafstand]
about: Den højeste hastighed i togvejen, som sikkerhedsafstanden tillader efter den almindelige tabel.
at: 7.2-6
inputs:
  overlap: {title: Sikkerhedsafstand, symbol: S, unit: m, min: 0, max: 50000, names: [sikkerhedsafstand]}
  hkt: {title: S-bane med fuldstændig HKT, names: [fuldstændig_hkt]}
constants:
  lengths: 7.2-5:overlap
  hkt_length: 7.2-19:length
  from_speed: 7.2-7:speed
steps:
  result:
    title: Højeste hastighed
    symbol: V
    unit: km/t
    bound: max
    cases:
      - when: hkt and overlap < hkt_length
        none: Med fuldstændig HKT kræves mindst {{ hkt_length }} ved enhver hastighed.
        rule: 7.2-19
      - when: overlap < lengths.low.length
        none: Tabellen kræver mindst {{ lengths.low.length }} ved enhver hastighed. Om TUS-togveje, se afsnit 7.6.
        rule: 7.2-5
      - when: overlap >= lengths.high.length
        unlimited: Fra {{ lengths.high.length }} sætter tabellen ingen øvre grænse for hastigheden.
        rule: 7.2-5
      - {formula: "highest(lengths.length, overlap)", rule: 7.2-5}
remarks:
  - when: overlap >= lengths.mid.length
    warn: Bag et PU- eller DV-signal skal også erkendelsesafstanden slå til fra {{ from_speed }}.
    rule: 7.2-7
  - when: given(result)
    say: I spor med gensidig spærring afhænger sikkerhedsafstanden ikke af hastigheden.
    rule: 7.2-12
stricter:
  - {assume: {hkt: "yes"}}
example: {overlap: 100}
plot: {input: overlap, to: 200 m, points: lengths.length}
rising: {result: overlap}
inverts:
  - {step: result, input: overlap, of: overlap, for: speed}
