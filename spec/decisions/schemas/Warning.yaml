type: object
additionalProperties: false
required: [code, category, message, suggestion]
properties:
  code:
    type: string
    enum: [PRICE_DATA_STALE, PRICE_MISMATCH, WISDOM_DATA_SPARSE, SUBMISSION_FLAGGED]
  category: {type: string, enum: [service_degraded]}
  message: {type: string, examples: [The latest price is from 2026-05-01T21:00:00.000Z.]}
  suggestion: {type: string, examples: [Import newer candles if the market has traded since.]}
