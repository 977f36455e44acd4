section: Anl 05 06
missing: de normale mål mellem I- og U-signal og fra signalerne til stødene. Her står reglernes mindstemål, og [noternes placering er vores læsning](ref:Anl-05-03-n1).
figures:
  - title: Tre spor
    remark: Fri bane er til venstre. Alle signaler står til højre for deres spor (regel 5.4.2-25 og regel 5.4.3-16).
    tracks:
      upper:
      middle:
      lower:
    crossovers:
      - {from: toe, leaves: lower, to: second, joins: middle}
      - {from: third, leaves: middle, to: fourth, joins: upper}
    places:
      entry: {is: I, towards: right}
      outer: joint
      twelve: {is: section, label: 12'er}
      inner: joint
      exit: {is: U, towards: left}
      limit: {is: shunting-limit, towards: left}
      toe:
      second:
      third:
      fourth:
    dimensions:
      - {from: entry, to: outer, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: Anl-05-03-4:length, note: 3}
      - {from: inner, to: exit, value: 4.6-4:distance}
      - from: entry
        to: exit
        label: som fælles sikkerhedsafstand
        value: 7.2.1-4:length
        cases: {label: uden samtidig togvej/blokretning mod begge, value: Anl-05-03-2:distance, note: 2}
      - {from: entry, to: limit, value: 5.13.4-6:distance, note: 2}
      - from: entry
        to: toe
        value: 5.4.2-18:distance
        note: 1
        cases: {label: ved normal rangering i hovedspor, value: 5.4.2-24:distance}
