section: Anl 07 01
missing: hvad fig. 1 og fig. 3 indeholder. Skitserne til PU- og U-signal er vores eksempler på reglerne i afsnit 7.2 og 7.4.2.
figures:
  - title: S-togvej til et PU-signal
    remark: Vi måler sikkerhedsafstanden fra signalet, ikke fra mærket foran det. Afsnittene i den er uden HKT-information (regel 7.2-24). Ender også en Y-togvej ved signalet, gælder regel 7.2-20.
    places:
      entry: {is: I, towards: right}
      platform_start:
      marker: {is: hkt-marker, towards: right}
      end: {is: PU, towards: right, shows: stop}
      joint: joint
      overlap_end: joint
    close: [end]
    stretches:
      - {is: platform, from: platform_start, to: marker}
      - {is: route, from: entry, to: marker, label: S-togvej}
      - {is: overlap, from: end, to: overlap_end}
      - {is: extent, from: joint, to: overlap_end, label: Ingen HKT-information}
    dimensions:
      - {from: end, to: joint, value: 4.6-3:distance}
      - {from: end, to: overlap_end, value: 7.2-19:length}

  - title: Fig. 2. S-togvej til et perrondelepunkt (DP)
    remark: Sikkerhedsafstanden er uden dækning (regel 7.4.2-5 og regel 7.5.1-14).
    places:
      start: {is: DV, towards: right, shows: pass-with-care}
      marker: {is: hkt-marker, towards: right}
      platform_start:
      division: {is: joint, name: DP}
      train: {is: train, towards: right, label: udkørende tog}
      starter: {is: PU, towards: right}
      joint: joint
    close: [joint]
    stretches:
      - {is: platform, from: platform_start, to: starter}
      - {is: route, from: start, to: marker, label: Deltogvej}
      - {is: overlap, from: marker, to: division}
      - {is: occupied, from: division, to: joint}
    dimensions:
      - {from: marker, to: division, value: 7.2-21:length}

  - title: Udkørselstogvej til U-signalet
    remark: Er HKT-afsnittet bag U-signalet besat, viser signalet "stop" (regel 7.4.2-3). S-relæet sikrer sikkerhedsafstanden (regel 7.2-22).
    places:
      starter: {is: PU, towards: right}
      marker: {is: hkt-marker, towards: right}
      exit: [{is: U, towards: right, shows: stop}, s-relay]
      joint: joint
      train: {is: train, towards: right}
    stretches:
      - {is: route, from: starter, to: marker, label: S-togvej}
      - {is: overlap, from: exit, to: joint}
      - {is: occupied, from: joint}
    dimensions:
      - {from: marker, to: exit, value: 5.13.4-9:distance}
      - {from: exit, to: joint, value: 7.2-19:length}
