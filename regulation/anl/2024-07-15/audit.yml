# Differences from the official text that `sodb audit` accepts; see docs/audit.md.

- findings: 1.3 requirement-missing 109962
  reason: The sentence is the subject of a replaced letter, which is the first row of the table in 1.3-3.
- findings: 2.3-13 mark-differs none
  reason: The rule renders the unmarked sentence among the explanations. The marked one is 2.3-8.
- findings: 2.11-3 mark-differs S P
  reason: The marks stand on the sentence that introduces this case and the one before. See note 2.11-n1.
- findings: [4.5.1-2 mark-differs S T, 4.5.1-3 mark-differs S T, 4.5.1-4 mark-differs S T]
  reason: The marks stand on the sentence that introduces the numbering system. See note 4.5.1-n1.
- findings: 7.2-8 mark-differs S
  reason: The sentence opens a paragraph that a list interrupts, and the S stands at that paragraph's end.
- findings: 7.2-22 mark-differs S T
  reason: The marks stand at the end of the numbered item, which has two paragraphs. See note 7.2-n5.
- findings: 10.5.1-3 mark-differs S P
  reason: The rule holds both of the two alternatives. The first is marked S, and the second S and P.

- findings: [5.13.2-18 figure-extra 0, 5.13.2-18 figure-moved 1]
  reason: Our table counts the boards in each case. The text names them, and gives no count.
- findings: 7.7.2.2-1 figure-extra 10 s
  reason: The text gives the step as a bare divisor of a number of seconds.
- findings: [10.5.3-1 figure-extra 250 m, 10.5.3-1 figure-extra 300 m]
  reason: The range has no unit in our copy, and we read it as metres. See note 10.5.3-n1.

- findings: Anl-03-01-2 reference-extra Anl 02 01
  reason: The plan borrows the numbering of centrally operated points without saying where that is.
- findings: [7.4.3.3-3 reference-extra 7.4.3.2, 7.4.3.4-2 reference-extra 7.4.3.2]
  reason: The text applies the rules for PU signals without their section number.
- findings: 7.5.1-1 reference-extra 6.2
  reason: The text names main routes only; 6.2 extends the rules to shunting routes.
- findings: [10.2.3-6 reference-extra 10.2.2, 10.2.4-5 reference-extra 10.2.2]
  reason: The text applies the rules for an AM signal's lamps without their section number.
- findings: 17.7.2-1 reference-extra 17.7.1
  reason: The text applies the rules for the interlocking's panel without their section number.
- findings:
    - 4.6-2 reference-extra 15
    - 10.2-1 reference-extra 15
    - 10.2-1 reference-extra 1.1
  reason: The rule opens for plans in chapter 15, whose use needs permission by 1.1. We say so at the rule.
- findings: 17.6.1-5 reference-extra 1.1
  reason: The text allows an exception without saying who permits it; 1.1 does.
- findings:
    - 15.3.2-1 reference-extra 15.1
    - 15.3.2-3 reference-extra 15.1
    - 15.3.4-1 reference-extra 15.1
    - 15.3.5-1 reference-extra 15.1
    - 15.3.5-2 reference-extra 15.1
    - 15.3.7-1 reference-extra 15.1
    - 15.3.7-2 reference-extra 15.1
    - 15.4.2-1 reference-extra 15.1
    - 15.4.2-2 reference-extra 15.1
    - 15.4.3-1 reference-extra 15.1
    - 15.5.1-1 reference-extra 15.1
    - 15.5.2-1 reference-extra 15.1
    - 15.5.2-9 reference-extra 15.1
    - 15.6.1-1 reference-extra 15.1
    - 15.6.3-1 reference-extra 15.1
    - 15.6.3-4 reference-extra 15.1
    - 15.6.4-1 reference-extra 15.1
  reason: 15.1 puts the whole chapter under the permission in 1.1. We repeat that at each exception.
- findings: 17.11.4.4-1 rule-extra
  reason: The section says only that the function in its heading does not exist. Our rule names the function and the line.
