title: Nødopløsningstid for udkørselstogveje
names: [nødopløsning-udkørsel]
about: Tiden for en udkørselstogvej, der ikke kan indgå i en gennemkørselstogvej.
at: 7.7.3-1
inputs:
  distance:
    title: Afstand fra standsningssted til yderste sporskiftes tungespids
    names: [afstand]
    symbol: A
    unit: m
    min: 0
    max: 50000
  through: {title: Togvejen kan indgå i en gennemkørselstogvej, names: [gennemkørsel]}
constants:
  times: 7.7.3-1:times
steps:
  result:
    title: Nødopløsningstid
    symbol: t
    unit: s
    bound: min
    cases:
      - when: through
        none: Tabellen gælder ikke. Brug samme tid som for gennemkørslens indkørselsdel (afsnit 7.7.2).
        rule: 7.7.3-2
      - {when: not through, formula: "lookup(times.time, distance)", rule: 7.7.3-1}
remarks:
  - when: not through and printed(times.distance, distance)
    say: Præcis {{ distance }} ligger på grænsen mellem to trin. Vi henfører det til det nederste.
    note: 7.7.3-n1
stricter:
  - {assume: {through: "yes"}}
example: {distance: 1200}
plot: {input: distance, to: 2000 m, points: times.time}
rising: {result: distance}
