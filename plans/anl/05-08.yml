section: Anl 05 08
missing: planens egen sporplan og perron og pladsen for PU 3.
figures:
  - title: De tre PU-signaler i et togvejsspor
    remark: PU 2 må også opstilles som togvejsendepunkt (regel Anl-05-08-4). PU 3 er tegnet før det normale standsningssted, hvor kun et TUS-endepunkt må stå (regel 5.4.5-36).
    places:
      third: {is: PU, towards: right, name: PU 3, label: kun ved TUS-togveje}
      platform_start:
      stop: {is: stopping-place, label: normalt standsningssted}
      second: {is: PU, towards: right, name: PU 2, label: hvis PU 1 ikke kan ses}
      first: {is: PU, towards: right, name: PU 1, label: ved længste togs standsningssted}
    stretches:
      - {is: platform, from: platform_start, to: first}
      - {is: sight, from: stop, to: second, label: PU 2 skal kunne ses herfra}
