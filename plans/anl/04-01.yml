section: Anl 04 01
missing: hvordan bogstaverne efter A og afsnittenes løbenumre fordeles på stationen. Betegnelserne her er vores eksempler på reglerne i afsnit 4.5 og 5.9.
figures:
  - title: Stationsende mod enkeltspor
    sides: {left: Fri bane, right: Station}
    remark: F-signalet har I-signalets bogstav med småt (regel 5.9.2-1), og 12'eren hedder efter I-signalet (regel 4.5-3).
    tracks:
      one: {label: Spor 1}
      two: {from: toe, leaves: one, label: Spor 2}
    places:
      distant: {is: F, towards: right, name: a}
      entry: {is: I, towards: right, name: A}
      outer: joint
      twelve: {is: section, name: A12}
      inner: joint
      exit: {is: U, towards: left, name: B}
      points_section: {is: section, name: "101"}
      toe:
      joints: joint
      starters: [{is: PU, on: one, towards: left, name: C1}, {is: PU, on: two, towards: left, name: C2}]
      platform_sections: [{is: section, on: one, name: "102"}, {is: section, on: two, name: "201"}]

  - title: Stationsende mod dobbeltspor
    sides: {left: Fri bane, right: Station}
    remark: Mod højre spor hedder 12'eren efter U-signalet (regel 4.5-3).
    tracks:
      out: {label: Ud ad højre spor}
      in: {label: Ind ad højre spor}
    places:
      distant: {is: F, on: in, towards: right, name: a}
      entry: [{is: I, on: in, towards: right, name: A}, {is: I, on: out, towards: right, name: B}]
      outer: joint
      twelve: [{is: section, on: in, name: A12}, {is: section, on: out, name: C12}]
      inner: joint
      exit: [{is: U, on: out, towards: left, name: C}, {is: VU, on: in, towards: left, name: D}]
      sections: [{is: section, on: out, name: "101"}, {is: section, on: in, name: "201"}]
