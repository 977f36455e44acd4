section: Anl 10 07
missing: planens egne numre. Kilometrering og numre her er vores eksempler på afsnit 10.6.
figures:
  - title: Under {{ 10.6.2-1:kilometre_limit }} indgår én decimal i nummeret
    remark: Et blokafsnit har nummer efter det signal, der dækker det i normal køreretning (regel 10.6.2-10). I- og U-signaler følger Anl 04 01.
    tracks:
      first: {label: 1. hovedspor}
      second: {label: 2. hovedspor}
    places:
      west_sections: {is: section, on: first, label: Blokafsnit 1123}
      west:
        - {is: AM, on: first, towards: left, name: AM 1123, label: "km 12,3"}
        - {is: AM, on: second, towards: right, name: AM 2123, label: "km 12,3"}
      sections: [{is: section, on: first, label: Blokafsnit 1147}, {is: section, on: second, label: Blokafsnit 2123}]
      east:
        - {is: AM, on: first, towards: left, name: AM 1147, label: "km 14,7"}
        - {is: AM, on: second, towards: right, name: AM 2147, label: "km 14,7"}
      east_sections: {is: section, on: second, label: Blokafsnit 2147}
    stretches:
      - {is: direction, label: Retning Hg-Kh-Fa og Pa/Es-Fh}

  - title: Over {{ 10.6.2-1:kilometre_limit }} bruges kun hele kilometer
    tracks:
      second: {label: 2. hovedspor}
    places:
      west: {is: AM, towards: right, name: AM 2104, label: "km 104,2"}
      west_section: {is: section, label: Blokafsnit 2104}
      east: {is: AM, towards: right, name: AM 2107, label: "km 107,1"}
      east_section: {is: section, label: Blokafsnit 2107}
