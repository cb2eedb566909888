type: object
description: One position, from entry to flat. A fill carries the opening time of its bar.
additionalProperties: false
required: [number, side, quantity, entryTime, entryPrice, exitTime, exitPrice, exitReason, fees, pnl, exits]
properties:
  number: {type: integer, description: "The trade number, counted from 1 in order of entry.", examples: [1]}
  side: {type: string, enum: [long, short], description: A short gains when the price falls.}
  quantity: {type: number, description: "What was entered, in units of the asset.", examples: [0.08]}
  entryTime:
    type: string
    format: date-time
    description: The open of the bar that held the entry.
    examples: [2026-11-02T09:30:00.000Z]
  entryPrice: {type: number, description: "The entry's fill, in the quote currency.", examples: [61250]}
  exitTime:
    type: string
    format: date-time
    description: The open of the bar that held the last exit.
    examples: [2026-11-02T09:30:00.000Z]
  exitPrice: {description: "Averaged over the exits, in the quote currency.", type: number, examples: [63100]}
  exitReason: {$ref: ExitReason.yaml}
  fees: {type: number, description: "Of the entry and all exits, in the currency of `pnl`.", examples: [9.95]}
  pnl:
    description: Net of fees, in USD, or in the quote currency if that has no dollar rate.
    type: number
    examples: [138.05]
  exits:
    type: array
    description: Each fill that reduced it, oldest first.
    items:
      type: object
      additionalProperties: false
      required: [time, price, quantity, reason]
      properties:
        time:
          type: string
          format: date-time
          description: The open of the bar that held it.
          examples: [2026-11-02T09:30:00.000Z]
        price: {type: number, description: In the quote currency., examples: [63100]}
        quantity: {type: number, description: "What it closed, in units of the asset.", examples: [0.08]}
        reason: {$ref: ExitReason.yaml}
        label: {type: string, description: "The exit rule's `reason`, if it has one.", examples: [Trend ended]}
