type: object
description: "Returns and drawdowns are fractions: 0.1 is 10%. A ratio with nothing to divide by is null."
additionalProperties: false
required:
  - returnPct
  - maxDrawdown
  - sharpeRatio
  - sortinoRatio
  - calmarRatio
  - cagr
  - profitFactor
  - winRate
  - systemQualityNumber
  - exposure
  - buyAndHoldReturnPct
  - totalPositions
  - initialBalance
  - finalEquity
  - netProfit
  - totalFees
  - source
  - strategyTrace
  - ruleStatsSummary
properties:
  returnPct:
    type: [number, "null"]
    description: The gain, as a fraction of the starting balance, despite its name.
    examples: [0.124]
  maxDrawdown:
    type: [number, "null"]
    description: The deepest fall of equity, as a positive fraction of its peak.
    examples: [0.081]
  sharpeRatio:
    type: [number, "null"]
    description: Mean bar return divided by its deviation, annualised, with no risk-free rate.
    examples: [1.12]
  sortinoRatio:
    type: [number, "null"]
    description: Mean bar return divided by the deviation of losses, annualised.
    examples: [1.7]
  calmarRatio: {type: [number, "null"], description: "`cagr` divided by `maxDrawdown`.", examples: [3.2]}
  cagr:
    type: [number, "null"]
    description: The compound gain in a year of 365.25 days, as a fraction of one.
    examples: [0.26]
  profitFactor:
    description: Money won divided by money lost; 999 if nothing lost.
    type: [number, "null"]
    examples: [1.45]
  winRate: {type: [number, "null"], description: The fraction of positions that made a profit., examples: [0.42]}
  systemQualityNumber:
    type: [number, "null"]
    description: The mean profit of a position divided by its deviation, times the square root of their number.
    examples: [1.3]
  exposure: {type: [number, "null"], description: The fraction of bars on which a position was held., examples: [0.35]}
  buyAndHoldReturnPct:
    type: [number, "null"]
    description: The price's change from the first open to the last close, as a fraction of one.
    examples: [0.09]
  totalPositions: {type: integer, description: How many positions closed., examples: [31]}
  initialBalance:
    type: number
    description: The starting cash, in USD, or in the quote currency if that has no dollar rate.
    examples: [10000]
  finalEquity:
    type: [number, "null"]
    description: Equity at the end, in the currency of `initialBalance`.
    examples: [11240]
  netProfit:
    type: [number, "null"]
    description: "`finalEquity` less `initialBalance`, in the same currency."
    examples: [1240]
  totalFees: {type: [number, "null"], description: "All fees paid, in the same currency.", examples: [96.4]}
  source: {$ref: Source.yaml}
  strategyTrace:
    type: object
    description: How the run went.
    additionalProperties: false
    required: [bars, adjustedEntries, adjustments]
    properties:
      bars: {type: integer, description: "How many bars it ran over, without the warm-up.", examples: [1098]}
      adjustedEntries: {description: How many entries were cut down or skipped., type: integer, examples: [1]}
      adjustments:
        description: The first 20 of them.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [time, outcome, cause, wantedQuantity, quantity]
          properties:
            time:
              type: string
              format: date-time
              description: The open of the bar on which it was to fill.
              examples: [2026-11-02T09:30:00.000Z]
            outcome:
              type: string
              enum: [reduced, skipped]
              description: Whether the entry was made smaller, or not made.
            cause:
              type: string
              enum: [cash, limit, too_small, no_value]
              description: >-
                Too little cash, a risk limit, a size below the minimum, or a size or stop that had no value yet.
            wantedQuantity:
              type: [number, "null"]
              description: The size that the rule asked for, in units of the asset.
              examples: [1]
            quantity:
              type: [number, "null"]
              description: The size that was entered, in units of the asset.
              examples: [0.16]
  ruleStatsSummary:
    type: object
    description: What closed the positions.
    additionalProperties: false
    required: [exits]
    properties:
      exits:
        type: array
        description: One row for each reason.
        items:
          type: object
          additionalProperties: false
          required: [reason, count, pnl]
          properties:
            reason: {$ref: ExitReason.yaml}
            count: {type: integer, description: How many fills it made., examples: [31]}
            pnl:
              type: [number, "null"]
              description: Their profit net of fees, in the currency of `initialBalance`.
              examples: [1240]
examples:
  - returnPct: 0.124
    maxDrawdown: 0.081
    sharpeRatio: 1.12
    sortinoRatio: 1.7
    calmarRatio: 3.2
    cagr: 0.26
    profitFactor: 1.45
    winRate: 0.42
    systemQualityNumber: 1.3
    exposure: 0.35
    buyAndHoldReturnPct: 0.09
    totalPositions: 31
    initialBalance: 10000
    finalEquity: 11240
    netProfit: 1240
    totalFees: 96.4
    source: simulated
    strategyTrace:
      bars: 1098
      adjustedEntries: 1
      adjustments:
        - {time: 2026-11-02T09:30:00.000Z, outcome: reduced, cause: cash, wantedQuantity: 1, quantity: 0.16}
    ruleStatsSummary: {exits: [{reason: signal, count: 31, pnl: 1240}]}
