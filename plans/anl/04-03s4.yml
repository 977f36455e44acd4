section: Anl 04 03s4
missing: de normale afstande fra signal til S-forbinder, og hvilket mål note 1 står ved ([vores læsning](ref:Anl-04-03s4-n1)).
figures:
  - title: Hovedsignal uden 12'er
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
    remark: Fra signalet måles der til nærmeste tværforbindelse (regel 4.2.2-11).
    places:
      signal: {is: signal, towards: right, label: Hovedsignal}
      bond: s-bond
    dimensions:
      - {from: signal, to: bond, nearest: true, label: S-bane med fuld HKT, value: Anl-04-03s4-1:distance, note: 1}

  - title: Modsat rettede hovedsignaler uden 12'er
    notes:
      1: Målet gælder S-baner med fuldstændig HKT. Målet for andre baner står ikke i teksten.
    places:
      west: {is: signal, towards: right, label: Hovedsignal}
      bond: s-bond
      east: {is: signal, towards: left, label: Hovedsignal}
    dimensions:
      - {from: west, to: bond, nearest: true, label: S-bane med fuld HKT, value: Anl-04-03s4-1:distance, note: 1}
      - {from: bond, to: east, nearest: true, label: S-bane med fuld HKT, value: Anl-04-03s4-1:distance, note: 1}

  - title: Hovedsignal med 12'er
    remark: 12'erens længde måles mellem de midterste tværforbindelser (regel 4.2.2-13). Fra et I-, SI-, SU- eller U-signal skal der være mindst {{ 4.6-4:distance }} til afsnitsgrænsen (regel 4.6-4), medmindre regel 4.6-5 gælder.
    places:
      signal: {is: signal, towards: right, label: Hovedsignal}
      outer: s-bond
      twelve: {is: section, label: 12'er}
      inner: s-bond
    dimensions:
      - {from: signal, to: outer, nearest: true, label: normal afstand, unknown: Anl-04-03s4-n1}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: 4.2-5:length}

  - title: Modsat rettede hovedsignaler med 12'er
    remark: Vist for et I- og et U-signal, hvor regel 4.6-4 giver den mindste afstand til afsnitsgrænsen.
    places:
      entry: {is: I, towards: right}
      outer: s-bond
      twelve: {is: section, label: 12'er}
      inner: s-bond
      exit: {is: U, towards: left}
    dimensions:
      - {from: entry, to: outer, nearest: true, value: 4.6-4:distance}
      - from: outer
        to: inner
        value: 4.2-4:length
        cases: {label: bestående anlæg, value: 4.2-5:length}
      - {from: inner, to: exit, nearest: true, value: 4.6-4:distance}
