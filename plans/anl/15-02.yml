section: Anl 15 02
missing: de normale mål, stødene og antallet af PU-signaler.
figures:
  - title: Stationsenden, når I- og U-signal står tæt
    remark: Fri bane er til venstre. Afstanden mellem signalerne er ikke et krav, men betingelsen for, at rangergrænsen skal stå inden for U-signalet. Om intervallet i note 1, se [vores note](ref:Anl-15-02-n1).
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
        label: "ved normal rangering i hovedspor: mindst {{ Anl-15-02-1:distance_low }} – {{ Anl-15-02-1:distance_high }}"
        note: 1

  - title: Signalgivning ved "samtidig indkørsel", vist for det ene tog
    remark: Der køres ind med {{ 15.5.2-3:speed }}. Signalet gives først efter skinnekontakten (regel 15.5.2-2), og PU-signalerne følger regel 15.5.2-4.
    tracks:
      main:
      loop: {from: west, leaves: main, to: east, joins: main}
    places:
      distant: [{is: F, towards: right}, contact]
      entry: {is: I, towards: right, shows: proceed}
      west:
      passed: {is: PU, on: loop, towards: right, shows: pass-with-care}
      end: {is: PU, on: loop, towards: right, shows: stop}
      east:
    stretches:
      - {is: route, on: loop, from: entry, to: end}
