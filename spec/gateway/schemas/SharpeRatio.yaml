description: >-
  The vendor's annualised Sharpe ratio. It counts 24 hours of bars in a day, so it is too high on intraday stock bars.
type: number
examples: [0.84]
