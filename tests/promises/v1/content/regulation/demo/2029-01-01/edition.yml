status: replaced
approved: {date: 2029-01-01, source: Forsiden.}
based_on: 2030-01-01
