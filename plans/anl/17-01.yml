section: Anl 17 01
missing: tællepunkternes afstand til signalerne, de officielle signaturer og [stjernernes placering](ref:Anl-17-01-n1).
figures:
  - title: Overlappende togdetekteringsafsnit (Oj-Te, Te-Pa, Lk-Es og Od-Svg)
    remark: Hvert afsnit fortsætter forbi sit endepunktsignal, som [beskrevet for Lk-Es](ref:17.11.2-b1). At stjernens krav om afsnit 4.2 (regel Anl-17-01-1) gælder overlappets længde, er vores læsning.
    places:
      west: {is: AM, towards: right}
      end_of_b: {is: end-counter, towards: right, label: "afslutter b"}
      end_of_a: {is: end-counter, towards: left, label: "afslutter a"}
      east: {is: AM, towards: left}
    stretches:
      - {is: zone, to: end_of_a, label: Afsnit a}
      - {is: zone, from: end_of_b, label: Afsnit b}
    dimensions:
      - from: end_of_b
        to: end_of_a
        label: ethvert overlap
        value: 17.4.2-2:overlap
        cases:
          - {label: som 12'er, value: 4.2-4:length}
          - {label: som 12'er i bestående anlæg, value: 4.2-5:length}

  - title: Ikke overlappende togdetekteringsafsnit (øvrige strækninger)
    places:
      west: {is: AM, towards: right}
      first: counter
      second: counter
      east: {is: AM, towards: left}
    stretches:
      - {is: zone, to: first, label: Afsnit a}
      - {is: zone, from: first, to: second, label: 12'er}
      - {is: zone, from: second, label: Afsnit b}
    dimensions:
      - from: first
        to: second
        value: 10.1.4.1-2:length
        cases: {label: bestående anlæg, value: 10.1.4.1-3:length}

  - title: Overlap i et hybridafsnit
    remark: Overlappet skal også være langt nok til at udelukke utilsigtet frimelding (regel 17.4.3-6).
    places:
      joint: joint
      counter: {is: end-counter, towards: left}
    stretches:
      - {is: zone, to: counter, label: Akseltællerafsnit}
      - {is: zone, from: joint, label: Sporisolation}
    dimensions:
      - {from: joint, to: counter, value: 17.4.3-5:overlap}
