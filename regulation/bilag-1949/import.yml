# Hints for `sodb import`; docs/official.md explains the fields.
foreign_passages: true
stray: 10/11/19

tables:
  I.1: ["A1:H5 A1:B1 A2:A5"]

misspellings:
  A l m e n t: alment
  betingsstop: betinget stop
  D o b b e l t s p o r: dobbeltspor
  dværtsignal*: dværgsignal
  overflødig gøre: overflødiggøre
  peronudkørsel*: perronudkørsel
  rangergrænsemarket: rangergrænsemærket
  standsningmargin: standsningsmargin
  stations siden: stationssiden
  tungespidsr: tungespidser
