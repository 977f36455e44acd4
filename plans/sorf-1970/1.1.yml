section: "1.1"
figures:
  - title: Eksempel 1. Kort og lang isolation
    remark: Om det sidste signals nummer, se [vores note](ref:1.1-n1).
    places:
      first: {is: AM, towards: right, name: AM 1860}
      short_1: joint
      long_1: joint
      second: {is: AM, towards: right, name: AM 1880}
      short_2: joint
      long_2: joint
      third: {is: AM, towards: right, name: AM 1900}
      short_3: joint
      long_3: joint
    stretches:
      - {is: extent, from: short_1, to: long_1, label: Kort}
      - {is: extent, from: long_1, to: short_2, label: Lang isolation}
      - {is: extent, from: short_2, to: long_2, label: Kort}
      - {is: extent, from: long_2, to: short_3, label: Lang isolation}
      - {is: extent, from: short_3, to: long_3, label: Kort}
    dimensions:
      - {from: first, to: short_1, value: 1.1-b1:joint_distance}
      - {from: second, to: short_2, value: 1.1-b1:joint_distance}
      - {from: third, to: short_3, value: 1.1-b1:joint_distance}
      - {from: short_1, to: long_1, value: 1.1-b1:short_circuit}
      - {from: long_1, to: short_2, value: 1.1-b1:long_circuit}
      - {from: short_2, to: long_2, value: 1.1-b1:short_circuit}
      - {from: long_2, to: short_3, value: 1.1-b1:long_circuit}
      - {from: short_3, to: long_3, value: 1.1-b1:short_circuit}
