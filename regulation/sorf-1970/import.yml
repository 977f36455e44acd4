# Hints for `sodb import`; docs/official.md explains the fields.
landmarks:
  1: {words: Nuværende ordning, lines: 1}
  1.1: {words: Eksempel 1, lines: 1}
  1.2: {words: Dette signal tilkendegiver, lines: 0}
  1.3: {words: Eksempel 2, lines: 1}
  1.4: {words: Endelig bør der, lines: 0}
  2: {words: Ændring af virkemåden, lines: 3}
  2.1: {words: Eksempel 3, lines: 1}
  3: {words: Ændringer i SR og SIR, lines: 1}
  3.1: {words: Togfølge, lines: 1}
  3.2: {words: "Telegrammer, meldinger", lines: 1}
  3.3: {words: Telefonisk ind- og, lines: 1}
  3.4: {words: Anvendelse af og kørsel, lines: 3}
  3.5: {words: Telefonisk ind- og, lines: 1}
  3.6: {words: Stop ved et udkørselssignal, lines: 2}
  3.7: {words: Kørsel på af- og, lines: 1}
  3.8: {words: Signal stop og ryk frem, lines: 1}
  4: {words: Rettelsesblade til, lines: 1}

uncertain:
  ca 14 min: it is probably a misread fraction

confusions:
  æ: [ae, ee, ze, az, z, a, e, "@", "&", e@]
  ø: [o, e, g, oe, eg, "@"]
  å: [a, é, d, "&", "4", éa, é&]
correct: [fastsatte]

misspellings:
  1 SR: i SR
  1 stopstilling: i stopstilling
  bndring: ændring
  fiernstyr*: fjernstyr
  isolaton: isolation
  jorsigtigt: forsigtigt
  jsoleret: isoleret
  lokomotivierer*: lokomotivfører
  lokomotivigrer*: lokomotivfører
  lokomotiviorer*: lokomotivfører
  ma: må
  nar: når
  nstop: stop
  pa: på
  sndret: ændret
