title: Sporskiftedrev
names: [sporskiftedrev]
about: Antal og type af drev på et almindeligt sporskifte.
at: "2.3"
inputs:
  speed: {title: Største hastighed gennem sporskiftet, symbol: V, unit: km/t, max: 500, names: [hastighed]}
  slope:
    title: Hældning
    names: [hældning]
    options:
      "1:9": '1:9'
      "1:7.5": '1:7,5'
      "1:12": '1:12'
      "1:14": '1:14'
      "1:19": '1:19'
      "1:26.5": '1:26,5'
      other: {title: Anden, names: [anden]}
constants:
  usual: 2.3-b2:drives
  fast: 2.3-2:speed
  fast_drives: 2.3-2:drives
  trailable: 2.3-8:speed
  fixed: 2.3-9:speed
  very_fast: 2.3-11:speed
  several: 2.3-12:drives
steps:
  result:
    title: Antal drev
    symbol: n
    unit: count
    bound: min
    cases:
      - when: slope = 'other'
        none: Antallet fremgår af typens bladtegninger eller fastsættes af Banedanmarks systemansvarlige.
        rule: 2.3-4
      - when: speed in fast and (slope = '1:12' or slope = '1:14' or slope = '1:19')
        formula: fast_drives
        rule: 2.3-2
      - {when: slope = '1:7.5', formula: usual.slope_7_5.count, rule: 2.3-b2}
      - {when: slope = '1:9', formula: usual.slope_9.count, rule: 2.3-b2}
      - {when: slope = '1:12' and not (speed in fast), formula: usual.slope_12.count, rule: 2.3-b2}
      - {when: slope = '1:14' and not (speed in fast), formula: usual.slope_14.count, rule: 2.3-b2}
      - {when: slope = '1:19' and not (speed in fast), formula: usual.slope_19.count, rule: 2.3-b2}
      - {when: slope = '1:26.5', formula: usual.slope_26_5.count, rule: 2.3-b2}
remarks:
  - when: given(result) and not (speed in fast and (slope = '1:12' or slope = '1:14' or slope = '1:19'))
    say: Antallet er kun til orientering. Det er typens bladtegninger, der afgør det.
    rule: 2.3-1
    note: 2.3-n1
  - when: speed in trailable
    say: Drevene skal være opskærlige.
    rule: 2.3-8
  - when: speed in fixed
    say: Drevene skal være uopskærlige. Med type DSB 1994 gælder det kun drevet ved tungespidsen (regel 2.3-10).
    rule: 2.3-9
  - when: speed in very_fast
    say: Typen skal være DSB 1994 eller BSM 2010 (MET).
    rule: 2.3-11
    note: 2.3-n2
  - when: speed in fixed and not (result in several)
    say: Et enligt uopskærligt drev af type DSB 1994 kræver en tungekontrolboks.
    rule: 2.3-3
  - when: result in several
    say: Drevet længst fra tungespidsen skal have kort slaglængde, de øvrige lang.
    rule: 2.3-12
stricter:
  - {assume: {slope: "1:12"}}
  - {assume: {slope: "1:14"}}
  - {assume: {slope: "1:19"}}
  - {assume: {slope: "1:26.5"}}
example: {speed: 140, slope: "1:19"}
plot: {input: speed, to: 200 km/t}
rising: {result: speed}
