section: "1.1"
figures:
  - title: Clear track beyond a stop
    places:
      stop: {is: stopping-place, label: stopping place}
      end:
    dimensions:
      - {from: stop, to: end, value: 1.1-1:clear}
