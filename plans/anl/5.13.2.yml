section: "5.13.2"
figures:
  - title: Afstandsmærker og F-signal foran et hovedsignal
    after: 5.13.2-12
    notes:
      1: Et mærke må stå op til {{ 5.13.2-11:increase }} længere ude for at komme på eller foran en køreledningsmast (regel 5.13.2-11).
      2: Vist for en strækningshastighed på mindst {{ 5.4.1-4:distances.high.speed }} (regel 5.4.1-4). Flyttes F-signalet op til {{ 5.4.1-5:increase }}, følger mærket med (regel 5.13.2-12).
    remark: Hovedreglerne for opstillingen står i SR, som vi ikke har. Mærket for {{ 5.13.2-18:far }} er sluttet af regel 5.13.2-18, og mærkernes tavler er ikke gengivet.
    places:
      far: {is: distance-marker, towards: right}
      outer_gap:
      middle: [{is: distance-marker, towards: right}, {is: F, towards: right, note: 2}]
      inner_gap:
      near: {is: distance-marker, towards: right}
      main: {is: signal, towards: right, label: hovedsignal}
    dimensions:
      - {from: near, to: main, value: 5.13.2-18:near, note: 1}
      - {from: middle, to: main, value: 5.13.2-18:middle, note: 1}
      - {from: far, to: main, value: 5.13.2-18:far, note: 1}

  - title: Afstandsmærker, når to hovedsignaler står tæt
    after: 5.13.2-18
    calculator: marker-positions
    when: [outer, not outermost]
    notes:
      1: Udelades, når der er under {{ 5.13.2-18:middle }} mellem hovedsignalerne.
      2: Udelades, når der er under {{ 5.13.2-18:near }} mellem hovedsignalerne.
    remark: Mærkerne måles fra det signal, de varsler.
    places:
      previous: {is: signal, towards: right, label: foregående hovedsignal}
      middle: {is: distance-marker, towards: right, note: 1}
      inner_gap:
      near: {is: distance-marker, towards: right, note: 2}
      main: {is: signal, towards: right, label: hovedsignal}
    dimensions:
      - {from: near, to: main, label: normalt, value: 5.13.2-18:near, step: inner}
      - {from: middle, to: main, label: normalt, value: 5.13.2-18:middle, step: outer}
      - {from: previous, to: main, rule: 5.13.2-18, like: 5.13.2-18:far, label: "afstand mellem hovedsignalerne, her under {{ 5.13.2-18:far }}", input: spacing}

  - title: Alle tre afstandsmærker
    after: 5.13.2-18
    calculator: marker-positions
    when: outermost
    remark: Hovedreglerne for opstillingen står i SR, som vi ikke har. Mærket for {{ 5.13.2-18:far }} er sluttet af regel 5.13.2-18, og mærkernes tavler er ikke gengivet.
    places:
      previous: {is: signal, towards: right, label: foregående hovedsignal}
      far: {is: distance-marker, towards: right}
      outer_gap:
      middle: {is: distance-marker, towards: right}
      inner_gap:
      near: {is: distance-marker, towards: right}
      main: {is: signal, towards: right, label: hovedsignal}
    dimensions:
      - {from: near, to: main, label: normalt, value: 5.13.2-18:near, step: inner}
      - {from: middle, to: main, label: normalt, value: 5.13.2-18:middle, step: outer}
      - {from: far, to: main, label: normalt, value: 5.13.2-18:far, step: outermost}
      - {from: previous, to: main, rule: 5.13.2-18, label: afstand mellem hovedsignalerne, input: spacing}

  - title: Kun det inderste afstandsmærke
    after: 5.13.2-18
    calculator: marker-positions
    when: [inner, not outer]
    remark: Mærkerne måles fra det signal, de varsler.
    places:
      previous: {is: signal, towards: right, label: foregående hovedsignal}
      near: {is: distance-marker, towards: right}
      main: {is: signal, towards: right, label: hovedsignal}
    dimensions:
      - {from: near, to: main, label: normalt, value: 5.13.2-18:near, step: inner}
      - {from: previous, to: main, rule: 5.13.2-18, label: "afstand mellem hovedsignalerne, her under {{ 5.13.2-18:middle }}", input: spacing}
