section: "1.3"
missing: togenes nøjagtige plads, se [vores note](ref:1.3-n1).
figures:
  - title: Eksempel 2. Før ændringen
    remark: Tog 3 har udløst "stop og ryk frem" med skinnekontakten. AM 1820 og AM 1860 er tegnet på "stop", fordi deres blokafsnit er besat, og tog 5 får da "kør". Det røde blink kendes fra nutidens regler.
    places:
      contact_1820: contact
      am_1820: {is: AM, towards: right, name: AM 1820, shows: stop}
      train_5: {is: train, towards: right, label: Tog 5}
      contact_1840: contact
      am_1840: {is: AM, towards: right, name: AM 1840, shows: proceed}
      contact_1860: contact
      am_1860: {is: AM, towards: right, name: AM 1860, shows: stop}
      contact_1880: contact
      train_3: {is: train, towards: right, label: Tog 3}
      am_1880: {is: AM, towards: right, name: AM 1880, shows: stop-and-proceed}
      contact_1900: contact
      train_1: {is: train, towards: right, label: Tog 1}
      am_1900: {is: AM, towards: right, name: AM 1900, shows: stop}
    stretches:
      - {is: occupied, from: am_1820, to: am_1840}
      - {is: occupied, from: am_1860, to: am_1900}
    close: [am_1820, am_1840, am_1860, train_3, am_1880, train_1, am_1900]
    dimensions:
      - {from: contact_1840, to: am_1840, value: 1.3-2:contact_distance}
