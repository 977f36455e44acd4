section: Anl 17 02
missing: sensorernes udformning og deres detekteringsområders størrelse.
figures:
  - title: Pendling på én sensor
    remark: Hjulet vender, før det når den anden sensor (regel 17.2.3-3).
    places:
      start:
      first_begins:
      turn: {is: wheel, label: hjulet vender}
      second_begins:
      first_ends:
      second_ends:
    stretches:
      - {is: shuttle, from: start, to: turn, label: "Hjulets vej. Pendlinger i træk: højst {{ 17.2.3-3:count }}"}
      - {is: zone, from: first_begins, to: first_ends, label: Sensor 1}
      - {is: zone, from: second_begins, to: second_ends, label: Sensor 2}

  - title: Pendling på to sensorer
    remark: Hjulet vender, mens det påvirker begge sensorer (regel 17.2.3-4).
    places:
      start:
      first_begins:
      second_begins:
      turn: {is: wheel, label: hjulet vender}
      first_ends:
      second_ends:
    stretches:
      - {is: shuttle, from: start, to: turn, label: "Hjulets vej. Pendlinger i træk: højst {{ 17.2.3-4:count }}"}
      - {is: zone, from: first_begins, to: first_ends, label: Sensor 1}
      - {is: zone, from: second_begins, to: second_ends, label: Sensor 2}

  - title: Pendling på to sensorer, hvor den første forlades
    remark: Hjulet vender, når det kun påvirker den anden sensor (regel 17.2.3-5). Om flere pendlinger, se regel 17.2.3-6.
    places:
      start:
      first_begins:
      second_begins:
      first_ends:
      turn: {is: wheel, label: hjulet vender}
      second_ends:
    stretches:
      - {is: shuttle, from: start, to: turn, label: "Hjulets vej. Pendlinger i træk: højst {{ 17.2.3-5:count }}"}
      - {is: zone, from: first_begins, to: first_ends, label: Sensor 1}
      - {is: zone, from: second_begins, to: second_ends, label: Sensor 2}
