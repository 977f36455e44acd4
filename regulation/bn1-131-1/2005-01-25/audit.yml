# Differences from the official text that `sodb audit` accepts; see docs/audit.md.

- findings: 1-2 reference-extra 13.1
  reason: The text names the outside cabinet without the section that describes it.
- findings: 8.3.1-1 reference-extra 8.3.2
  reason: Our table gathers the lamp's meanings, and the one for preselection stands in 8.3.2.
- findings: 11.3-1 reference-extra 11.2
  reason: The first step is to put the signals to stop, and 11.2 says how.
- findings: 13.1-1 reference-extra 2.9
  reason: The text lists the point crank without the section on its use.
