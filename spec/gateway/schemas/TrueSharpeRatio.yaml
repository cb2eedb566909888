description: >-
  The Sharpe ratio, annualised by the bars that a year really holds, with no risk-free rate. Experiments are scored on
  it.
type: number
examples: [0.91]
