type: object
additionalProperties: false
required: [snapshotDate, priceYes]
properties:
  snapshotDate: {type: string, format: date-time, description: "When the trade settled, or the market opened."}
  priceYes: {type: number, description: "The price of a YES share just afterwards, in mock USDC, from 0 to 1."}
examples:
  - {snapshotDate: '2026-03-02T14:29:51.000Z', priceYes: 0.62}
