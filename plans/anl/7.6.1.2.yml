section: "7.6.1.2"
figures:
  - title: TUS-togvej til et PU-signal
    after: 7.6.1.2-1
    remark: Sporet skal have andre indkørselstogveje i samme retning, og de skal alle ende længere fremme. TUS-endepunktet står foran eller ud for perronen, og der er højst ét pr. spor og retning (regel 7.6.1-1).
    places:
      entry: {is: I, towards: right}
      platform_start:
      tus: {is: PU, towards: right, shows: stop, label: TUS-endepunkt}
      platform_end:
      end: {is: PU, towards: right, label: andet endepunkt}
    close: [end]
    stretches:
      - {is: platform, from: platform_start, to: platform_end}
      - {is: route, from: entry, to: tus, label: TUS-togvej}
      - {is: extent, from: entry, to: end, label: Anden indkørselstogvej i sporet}
