type: object
description: One position, from entry to flat. A fill carries the opening time of its bar.
additionalProperties: false
required: [number, side, quantity, entryTime, entryPrice, exitTime, exitPrice, exitReason, fees, pnl, exits]
properties:
  number: {type: integer, examples: [1]}
  side: {type: string, enum: [long, short]}
  quantity: {type: number, examples: [0.08]}
  entryTime: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  entryPrice: {type: number, examples: [61250]}
  exitTime: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  exitPrice: {description: Averaged over the exits., type: number, examples: [63100]}
  exitReason: {$ref: ExitReason.yaml}
  fees: {type: number, examples: [9.95]}
  pnl: {description: Net of fees., type: number, examples: [138.05]}
  exits:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [time, price, quantity, reason]
      properties:
        time: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
        price: {type: number, examples: [63100]}
        quantity: {type: number, examples: [0.08]}
        reason: {$ref: ExitReason.yaml}
        label: {type: string, examples: [Trend ended]}
