section: "7.6.1.1"
figures:
  - title: Et kort blindspor får TUS-togvej
    after: 7.6.1.1-2
    remark: Blindsporet ender, før tog i samme retning standser i de øvrige spor. Kan føreren erkende sporet en hel togvejslængde før sporstopperen, må togvejen være ordinær (regel 7.6.1.1-3).
    tracks:
      main:
      bay: {from: toe, leaves: main, to: buffer}
    places:
      entry: {is: I, towards: right}
      toe: {is: points, lies: branch}
      platform_start:
      end: {is: stop-marker, on: bay, towards: right}
      buffer: {is: buffer, on: bay, towards: right}
      stop: {is: stopping-place, label: standsningssted i de øvrige spor}
    close: [buffer]
    stretches:
      - {is: platform, on: main, from: platform_start}
      - {is: route, on: bay, from: entry, to: end, label: TUS-togvej}
