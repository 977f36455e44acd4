# Hints for `sodb import`; docs/official.md explains the fields.
own_date: bestemmelserne er godkendt
replaced_date: erstatter den tidligere udgave

marks: {S: [5, ⁵], P: [p], T: [†, ⁷], Ø: [O, ø, 0]}
legend: markeret med

split_words: true
characters: {ó: '"', õ: "'", ð: –, Þ: æ, ß: ø, ¬: å}

unlinked:
  10.5.2: afsnit 2.9
  13.1: [afsnit 2.9, afsnit 2.5, afsnit 2.8]
  14.2.2: [afsnit 7.1.1, afsnit 17.1, afsnit 12.5]

# Each entry is the whole table, and then its merged cells.
tables:
  Anl 01 01: ["A1:C6 A2:A6"]
  2.3: ["A1:B7 B2:B3 B4:B6"]
  4.2: ["A1:B11 A1:B1 A11:B11"]
  4.2.2: ["A1:B6 A1:B1 A4:B4"]
  5.3.2: ["A1:K6 A1:A2 B1:K1 F5:K5 A6:K6"]
  5.3.3.1: ["A1:H5 A1:A2 B1:H1 C2:D2 E2:H2"]
  5.3.3.2: ["A1:D5 A1:A2 B1:D1"]
  5.3.7: ["A1:D5 A1:A2 B1:D1"]
  5.3.10: ["A1:C5 A1:A2 B1:C1"]
  5.11.3: ["A1:C7 A1:A7"]
  Anl 05 02s1: ["A1:L6 A1:A3 B1:L1 B2:B3 C2:C3 D2:D3 E2:E3 F2:F3 G2:G3 H2:H3 I2:I3 J2:L2"]
  Anl 05 13: ["A1:C12 B12:C12"]
  7.2: ["A1:G5 A1:A2 B1:G1 B2:C2 D2:G2"]
  Anl 07 02: ["A1:H13 A1:B2 C1:D1 E1:H1 C2:C3 D2:D3 E2:E3 F2:F3 G2:G3 H2:H3"]
  Anl 07 06: ["A1:F4 A3:A4", "A1:E4 A3:A4"]
  14.2.3: ["A1:C7 A1:B1"]

misspellings:
  afsporingrisiko*: afsporingsrisiko
  afspøringsrisiko*: afsporingsrisiko
  afstandsmerke*: afstandsmærke
  afvielser: afvigelser
  akseltællerabsnit*: akseltællerafsnit
  akseltællerafnsnit*: akseltællerafsnit
  akseltælluorden: akseltælleruorden
  betjeningskab*: betjeningsskab
  bremseseveje: bremseveje
  bremsevne: bremseevne
  bremsset: bremset
  bremssetid*: bremsetid
  bremsvej*: bremsevej
  dobbelstrenget: dobbeltstrenget
  driftoplæg: driftsoplæg
  driftspåidelighed: driftspålidelighed
  drogdøntunnel*: drogdentunnel
  dækningsignal*: dækningssignal
  fejlrettingspersonale: fejlretningspersonale
  forsignaling*: forsignalering
  førerumssignal*: førerrumssignal
  hjul diameter: hjuldiameter
  ikræfttræden: ikrafttræden
  indkørseltogvej*: indkørselstogvej
  iverigt: iøvrigt
  linjeblokyper: linjebloktyper
  lokalaflysning*: lokalaflåsning
  magasindrif: magasindrift
  magasindrifft: magasindrift
  motsat: modsat
  normaltegnning*: normaltegning
  nødbremssning*: nødbremsning
  nødopløsningsstid*: nødopløsningstid
  nøgletås: nøglelås
  ordnningen: ordningen
  overlejlre*: overlejre
  overlejrre*: overlejre
  pending: pendling
  peroner: perroner
  pimærvisning: primærvisning
  profillet: profilet
  pågældede: pågældende
  rangergræsemærke*: rangergrænsemærke
  rangertiladelse*: rangertilladelse
  reaktionsstid*: reaktionstid
  relægrupperanlæg: relægruppeanlæg
  signalkift: signalskift
  skinnestregene: skinnestrengene
  skærbilleder: skærmbilleder
  sporelængde*: sporlængde
  sporenlængde*: sporlængde
  sporisation*: sporisolation
  standningsmærke*: standsningsmærke
  standningssted*: standsningssted
  standsningmærke*: standsningsmærke
  strækningsekendskab: strækningskendskab
  strækningsskendskab: strækningskendskab
  tiliggende: tilliggende
  togdetektoringsafsnit*: togdetekteringsafsnit
  togejs*: togvejs
  togekspeditionessted*: togekspeditionssted
  togevej: togvej
  trafikikkerhed: trafiksikkerhed
  tvilstilfælde: tvivlstilfælde
  unlades: undlades
  unnlade: undlade
  venstrespor signaler: venstresporsignaler
