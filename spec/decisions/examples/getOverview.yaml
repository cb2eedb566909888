value:
  tickers:
    - symbol: MSFT
      activity: {submissions: 13, evaluated: 13, strong_correct: 10, strong_incorrect: 2, accuracy: 0.8333}
  total_experiences: 13
  total_producers: 3
  activity: {submissions: 13, evaluated: 13, strong_correct: 10, strong_incorrect: 2, accuracy: 0.8333}
