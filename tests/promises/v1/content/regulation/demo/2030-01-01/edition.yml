status: current
approved: {date: 2030-01-01, source: Forsiden.}
replaces: 2029-01-01
