status: current
approved: {date: 2025-01-01, source: An invented date.}
