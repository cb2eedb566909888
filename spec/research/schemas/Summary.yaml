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
  returnPct: {type: [number, "null"], examples: [0.124]}
  maxDrawdown: {type: [number, "null"], examples: [0.081]}
  sharpeRatio: {type: [number, "null"], examples: [1.12]}
  sortinoRatio: {type: [number, "null"], examples: [1.7]}
  calmarRatio: {type: [number, "null"], examples: [3.2]}
  cagr: {type: [number, "null"], examples: [0.26]}
  profitFactor: {description: Gains over losses; 999 if nothing lost., type: [number, "null"], examples: [1.45]}
  winRate: {type: [number, "null"], examples: [0.42]}
  systemQualityNumber: {type: [number, "null"], examples: [1.3]}
  exposure: {type: [number, "null"], examples: [0.35]}
  buyAndHoldReturnPct: {type: [number, "null"], examples: [0.09]}
  totalPositions: {type: integer, examples: [31]}
  initialBalance: {type: number, examples: [10000]}
  finalEquity: {type: [number, "null"], examples: [11240]}
  netProfit: {type: [number, "null"], examples: [1240]}
  totalFees: {type: [number, "null"], examples: [96.4]}
  source: {$ref: Source.yaml}
  strategyTrace:
    type: object
    additionalProperties: false
    required: [bars, adjustedEntries, adjustments]
    properties:
      bars: {type: integer, examples: [1098]}
      adjustedEntries: {description: Entries that were cut down or skipped., type: integer, examples: [1]}
      adjustments:
        description: The first 20 of them.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [time, outcome, cause, wantedQuantity, quantity]
          properties:
            time: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
            outcome: {type: string, enum: [reduced, skipped]}
            cause: {type: string, enum: [cash, limit, too_small, no_value]}
            wantedQuantity: {type: [number, "null"], examples: [1]}
            quantity: {type: [number, "null"], examples: [0.16]}
  ruleStatsSummary:
    type: object
    additionalProperties: false
    required: [exits]
    properties:
      exits:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [reason, count, pnl]
          properties:
            reason: {$ref: ExitReason.yaml}
            count: {type: integer, examples: [31]}
            pnl: {type: [number, "null"], examples: [1240]}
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
