section: "2.1"
missing: togenes nøjagtige plads, se [vores note](ref:1.3-n1).
figures:
  - title: Eksempel 3. Efter ændringen
    remark: Vist efter indkoblingen, når blokafsnittet bag AM 1900 er ubesat. AM 1820 og AM 1860 er tegnet på "stop", fordi deres blokafsnit er besat, og tog 5 får da "kør". Det røde blink kendes fra nutidens regler.
    places:
      am_1820: {is: AM, towards: right, name: AM 1820, shows: stop}
      train_5: {is: train, towards: right, label: Tog 5}
      am_1840: {is: AM, towards: right, name: AM 1840, shows: proceed}
      am_1860: {is: AM, towards: right, name: AM 1860, shows: stop}
      train_3: {is: train, towards: right, label: Tog 3}
      am_1880: {is: AM, towards: right, name: AM 1880, shows: stop}
      train_1: {is: train, towards: right, label: Tog 1}
      am_1900: {is: AM, towards: right, name: AM 1900, shows: stop-and-proceed}
    stretches:
      - {is: occupied, from: am_1820, to: am_1840}
      - {is: occupied, from: am_1860, to: am_1900}
    close: [am_1900]
