# Differences from the official text that `sodb audit` accepts; see docs/audit.md.

- findings: 1.3 figure-missing 14 min
  reason: The figure is probably a misread fraction, so no rule gives it. See note 1.3-n2.
- findings: 3.5-6 reference-extra 3.6
  reason: The text names the new wording of the permission without saying where it is given.
- findings: 1.1 requirement-missing a3316d
  reason: The sentence is history, on when the aspect came. We tell it with the rest in 1-b1.
