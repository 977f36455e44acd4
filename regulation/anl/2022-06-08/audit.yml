# Differences from the official text that `sodb audit` accepts; see docs/audit.md.

- findings: 2.5-9 figure-moved 1 m
  reason: The limit on shortening in front of a coupled derailer stands in the section's last explanatory paragraph.
