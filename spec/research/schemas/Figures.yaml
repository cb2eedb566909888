type: object
description: The main figures of a run.
additionalProperties: false
required: [returnPct, maxDrawdown, sharpeRatio, profitFactor, winRate, totalPositions]
properties:
  returnPct: {type: [number, "null"], examples: [0.12], description: "The return, as a fraction of the starting balance."}
  maxDrawdown: {type: [number, "null"], examples: [0.08], description: "The deepest fall from a peak, as a fraction."}
  sharpeRatio:
    type: [number, "null"]
    examples: [1.1]
    description: Mean bar return divided by its deviation, annualised, with no risk-free rate.
  profitFactor:
    type: [number, "null"]
    examples: [1.45]
    description: Money won divided by money lost; 999 if nothing lost.
  winRate: {type: [number, "null"], examples: [0.42], description: A fraction.}
  totalPositions: {type: integer, examples: [31], description: How many positions closed.}
