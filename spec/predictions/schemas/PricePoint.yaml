type: object
additionalProperties: false
required: [snapshotDate, priceYes]
properties:
  snapshotDate: {type: string, format: date-time}
  priceYes: {type: number}
examples:
  - {snapshotDate: '2026-03-02T14:29:51.000Z', priceYes: 0.62}
