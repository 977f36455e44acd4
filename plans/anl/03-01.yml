section: Anl 03 01
missing: planens egen sporplan og numre. Numrene her er vores eksempler.
figures:
  - title: Sporskifter uden drev (nøglelås, magnetlås mv.)
    remark: Sporskifterne nummereres fortløbende i kilometreringens retning med S foran. Afløbsskoene er vores eksempel på dækning mod sidesporene.
    tracks:
      upper: {from: first, leaves: main, to: upper_end}
      main: {label: Togvejsspor}
      lower: {from: lower_end, to: second, joins: main}
    places:
      first: {is: points, on: main, name: S1}
      upper_derailer: {is: derailer, on: upper, towards: left}
      upper_end: {is: buffer, on: upper, towards: right}
      lower_end: {is: buffer, on: lower, towards: left}
      lower_derailer: {is: derailer, on: lower, towards: right}
      second: {is: points, on: main, name: S2}
    stretches:
      - {is: direction, label: Stigende kilometrering}

  - title: Sporskifter med drev (el-stedbetjente)
    remark: S2a og S2b er koblede og betegnes som på Anl 02 01. S2b og afløbsskoen er vores eksempler på dækning mod sidesporene.
    tracks:
      upper: {from: first, leaves: main, to: upper_end}
      main: {label: Togvejsspor}
      lower: {from: lower_end}
    crossovers:
      - {from: second_a, leaves: main, to: second_b, joins: lower}
    places:
      first: {is: points, on: main, name: S1}
      upper_derailer: {is: derailer, on: upper, towards: left}
      upper_end: {is: buffer, on: upper, towards: right}
      lower_end: {is: buffer, on: lower, towards: left}
      second_a: {is: points, on: main, name: S2a}
      second_b: {is: points, on: lower, name: S2b, lies: straight}
    stretches:
      - {is: direction, label: Stigende kilometrering}
