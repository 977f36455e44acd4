section: Anl 10 01s2
missing: signalernes side af sporet, afstanden fra signal til stød og den normale afstand mellem modstillede signaler.
figures:
  - title: AM-signaler på 2-sporet strækning
    notes:
      1: Sporene må have forskudte signaler og forskelligt antal (afsnit 10.1.3.1).
      2: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig.
      3: I bestående anlæg er {{ 10.1.4.1-3:length }} nok.
    remark: Ingen regel angiver AM-signalers side. Afsnit 10.2 henviser til kapitel 5, hvor F-, I- og U-signalet for venstre spor står til venstre ved vekselspordrift på to spor (regel 5.4.1-14), så vi tegner AM-signalerne udvendigt.
    tracks:
      upper:
      lower:
    places:
      west: [{is: AM, on: upper, towards: right, left_by: 5.4.1-14}, {is: AM, on: lower, towards: right, note: 1}]
      first: joint
      second: joint
      east: [{is: AM, on: upper, towards: left}, {is: AM, on: lower, towards: left, left_by: 5.4.1-14}]
    dimensions:
      - {from: first, to: second, label: 12'er, value: 10.1.4.1-2:length, note: 3}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 2}

  - title: AM-signaler på 3-sporet strækning
    remark: Signalerne er tegnet til højre for deres spor, for undtagelsen i kapitel 5 gælder kun to spor.
    notes:
      1: Sporene må have forskudte signaler og forskelligt antal (afsnit 10.1.3.1).
      2: Må gå ned til {{ Anl-10-01s1-1:distance }}, hvis blokretningen ikke kan være indstillet mod begge signaler samtidig.
      3: I bestående anlæg er {{ 10.1.4.1-3:length }} nok.
    tracks:
      upper:
      middle:
      lower:
    places:
      west: [{is: AM, on: [upper, middle], towards: right}, {is: AM, on: lower, towards: right, note: 1}]
      first: joint
      second: joint
      east: {is: AM, towards: left}
    dimensions:
      - {from: first, to: second, label: 12'er, value: 10.1.4.1-2:length, note: 3}
      - {from: west, to: east, label: normal afstand, unknown: 10.2.5-1, note: 2}
