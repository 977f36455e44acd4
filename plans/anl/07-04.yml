section: Anl 07 04
missing: hvad der adskiller fig. 1 fra fig. 2, se [vores note](ref:Anl-07-04-n1).
figures:
  - title: Fig. 1 og 2. Endepunktet viser "stop"
    remark: Opstillingen er vores eksempel. Det medrettede PU-signal før endepunktet følger regel Anl-07-04-3.
    places:
      entry: {is: I, towards: right, shows: proceed}
      passed: {is: PU, towards: right, shows: pass}
      end: {is: PU, towards: right, shows: stop}
      danger: {is: danger-point, label: farepunkt}
    stretches:
      - {is: route, from: entry, to: end, label: Indkørselstogvej}
      - {is: overlap, from: end, to: danger}
    dimensions:
      - {from: end, to: danger, rule: 7.2-2, label: sikkerhedsafstand}

  - title: Fig. 3. Togvej uden sikkerhedsafstand
    remark: Endepunktet viser altid "stop" (regel Anl-07-04-2). I-signalet giver en særlig, restriktiv visning og skal have symbolhastighedsviser (regel 5.4.2-9). Teksten beskriver ikke visningen, så gul over grøn er vores antagelse.
    places:
      entry: {is: I, towards: right, shows: proceed-restricted, indicator: symbol}
      end: {is: PU, towards: right, shows: stop}
      behind:
      beyond:
    close: [behind]
    stretches:
      - {is: route, from: entry, to: end, label: TUS-togvej}
      - {is: standing-train, from: behind, label: Her må være besat}

  - title: Indkørselstogvejen er forlænget med en udkørselstogvej
    remark: Viser endepunktet "kør igennem", gør de følgende PU-signaler det også (regel Anl-07-04-4).
    places:
      entry: {is: I, towards: right}
      end: {is: PU, towards: right, shows: proceed}
      further: {is: PU, towards: right, shows: proceed}
      exit: {is: U, towards: right}
    stretches:
      - {is: route, from: entry, to: end, label: Indkørselstogvej}
      - {is: route, from: end, to: exit, label: Udkørselstogvej}
