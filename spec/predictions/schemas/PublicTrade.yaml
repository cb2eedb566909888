description: Anyone's settled trade, without the trader.
type: object
additionalProperties: false
required: [action, shares, amountUsd, createdAt]
properties:
  action: {$ref: Action.yaml}
  shares: {type: number, description: How many shares changed hands.}
  amountUsd: {type: number, description: "What was paid or received for them, in mock USDC."}
  createdAt: {type: string, format: date-time, description: When it settled.}
examples:
  - {action: BUY_YES, shares: 40.319492, amountUsd: 25, createdAt: '2026-03-02T14:29:51.000Z'}
