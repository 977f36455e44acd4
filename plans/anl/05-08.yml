section: Anl 05 08
missing: planens egen sporplan og perron.
figures:
  - title: De tre PU-signaler i et togvejsspor
    remark: Kun et TUS-endepunkt må stå før det normale standsningssted (regel 5.4.5-36).
    places:
      third: {is: PU, towards: right, name: PU 3, label: kun ved TUS-togveje}
      platform_start:
      stop: {is: stopping-place, label: normalt standsningssted}
      second: {is: PU, towards: right, name: PU 2, label: hvis PU 1 ikke kan ses}
      first: {is: PU, towards: right, name: PU 1, label: ved længste togs standsningssted}
    stretches:
      - {is: platform, from: platform_start, to: first}
      - {is: sight, from: stop, to: second, label: PU 2 skal kunne ses herfra}
