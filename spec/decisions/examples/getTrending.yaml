value:
  since: "2026-04-28"
  trending:
    - {symbol: MSFT, activity: {submissions: 1, evaluated: 2, strong_correct: 2, strong_incorrect: 0, accuracy: 1}}
