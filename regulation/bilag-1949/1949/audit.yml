# Differences from the official text that `sodb audit` accepts; see docs/audit.md.

- findings: [I.1 figure-missing 6.1 m, I.1 figure-missing 6.3 m]
  reason: Point 1.7 uses the pair only as an example. The heights themselves are in rule I.2-12.
- findings: I.12 requirement-missing 25cf8f
  reason: Point 12.7 only points to drawings that our copy lacks. See note I.12-n1.
- findings:
    - IV.4 requirement-missing 50fbf7
    - IV.4 requirement-missing 5c73bf
    - IV.4 requirement-missing ebf1cb
    - Bilag-IV-1 rule-extra
    - Bilag-IV-2 rule-extra
    - Bilag-IV-3 rule-extra
  reason: The closing remarks, printed after point 4, settle these. They are rules Bilag-IV-1 to Bilag-IV-3.
- findings:
    - IV.4 requirement-missing 576c8a
    - IV.4 requirement-missing b9c5d7
    - IV.4 requirement-missing f421e8
  reason: History in the closing remarks, which concern the whole appendix. It is in Bilag-IV-b1.
- findings: VI.3 requirement-missing 73c6f7
  reason: The footnote is printed within point 3, but belongs to point 1.3.1. It is rule VI.1-4.
- findings:
    - VI.3 requirement-missing 99de14
    - VI.3 figure-missing 3 s
    - Bilag-VI-b1 figure-extra 3 s
  reason: The closing remarks on the overlap's purpose concern the whole appendix. They are in Bilag-VI-b1.
- findings: VI.3 requirement-missing c132f2
  reason: This closing remark explains point 2, and is in VI.2-b1.
- findings: [VI.3 requirement-missing 923620, VI.3 requirement-missing 39a9a8]
  reason: These closing remarks concern point 1.3, so their rule and background stand in VI.1.
- findings:
    - VIII.3-1 reference-extra VIII.1
    - VIII.3-1 reference-extra VIII.2
    - VIII.3-2 reference-extra VIII.1
    - VIII.3-2 reference-extra VIII.2
  reason: Point 3 covers the remaining cases. We name the two points that take the others.
