section: "7.7.3"
figures:
  - title: Nødopløsningstid for en udkørselstogvej
    after: 7.7.3-1
    calculator: release-exit
    remark: Der måles fra standsningsstedet, ikke fra PU-signalet. Kan togvejen indgå i en gennemkørselstogvej, gælder regel 7.7.3-2.
    tracks:
      main:
      loop: {to: toe, joins: main}
    places:
      stop: {is: stopping-place, on: loop, label: normalt standsningssted}
      starter: {is: PU, on: loop, towards: right}
      toe: {is: points, lies: branch}
      exit: {is: U, towards: right}
    stretches:
      - {is: route, on: loop, from: starter, to: exit, label: Udkørselstogvej}
    dimensions:
      - {from: stop, to: toe, rule: 7.7.3-1, label: afstand til yderste sporskiftes tungespids, input: distance}
    timeline:
      from: Nødopløsningen sættes i gang
      to: Togvejen opløses
      parts:
        - rule: 7.7.3-1
          label: "{{ 7.7.3-1:times.short.time }} indtil {{ 7.7.3-1:times.short.distance }}, {{ 7.7.3-1:times.medium.time }} indtil {{ 7.7.3-1:times.medium.distance }} og {{ 7.7.3-1:times.long.time }} derover"
          step: result
