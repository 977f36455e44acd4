section: Anl 15 02
missing: de normale mål, stødene og antallet af PU-signaler.
figures:
  - title: Stationsenden, når I- og U-signal står tæt
    sides: {left: Fri bane, right: Station}
    notes:
      1: Planen giver et interval, se [vores note](ref:Anl-15-02-n1).
      2: Afstanden er ikke et krav. Er den så kort, skal rangergrænsen stå inden for U-signalet.
    tracks:
      main:
      loop: {from: toe, leaves: main}
    places:
      entry: {is: I, towards: right}
      exit: {is: U, towards: left}
      limit: {is: shunting-limit, towards: left, note: 2}
      toe:
      fouling: fouling
      starters: {is: PU, towards: left}
    dimensions:
      - {from: entry, to: exit, value: Anl-15-02-2:distance, note: 2}
      - {from: entry, to: limit, label: ved enhver ændring, value: 5.13.4-6:distance}
      - from: entry
        to: toe
        rule: Anl-15-02-1
        like: Anl-15-02-1:distance_low
        label: "ved normal rangering i hovedspor: mindst {{ Anl-15-02-1:distance_low }} – {{ Anl-15-02-1:distance_high }}"
        note: 1

  - title: Signalgivning ved "samtidig indkørsel", vist for det ene tog
    remark: Efter de ældre regler køres der ind med {{ 15.5.2-3:speed }}, og signalet gives først efter skinnekontakten (regel 15.5.2-2). Gul over grøn er sluttet af regel 5.4.2-13. PU-signalerne følger regel 15.5.2-4. I dag kan hastigheden være højere, og det medrettede PU-signal kræves ikke.
    tracks:
      loop: {from: west, leaves: main, to: east, joins: main}
      main:
    places:
      distant: [{is: F, towards: right}, {is: contact, label: skinnekontakt}]
      entry: {is: I, towards: right, shows: proceed-restricted}
      west:
      west_fouling: fouling
      passed: {is: PU, on: main, towards: right, shows: pass-with-care}
      end: {is: PU, on: main, towards: right, shows: stop}
      east_fouling: fouling
      east:
    stretches:
      - {is: route, on: main, from: entry, to: end}
