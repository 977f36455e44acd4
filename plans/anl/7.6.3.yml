section: "7.6.3"
figures:
  - title: De to tilladte endepunkter for en TUS-togvej
    after: 7.6.3-2
    remark: Endepunktet er et PU-signal på "stop" (regel 7.6.3-1), og sporet må være besat lige bag det. Mærke "stop" må kun bruges lige foran en sporstopper (regel 7.6.3-2).
    tracks:
      through: {label: Hovedregel}
      bay: {to: behind, label: Ved en sporstopper}
    places:
      start:
      end:
        - {is: PU, on: through, towards: right, shows: stop}
        - {is: stop-marker, on: bay, towards: right, label: mærke "stop"}
      behind: {is: buffer, on: bay, towards: right}
      beyond:
    close: [behind]
    stretches:
      - {is: route, on: through, to: end, label: TUS-togvej}
      - {is: route, on: bay, to: end}
      - {is: standing-train, on: through, from: behind}
