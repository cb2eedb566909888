type: object
additionalProperties: false
required: [code, category, message, suggestion]
properties:
  code:
    type: string
    description: The kind of warning, for programs.
    enum: [PRICE_DATA_STALE, PRICE_MISMATCH, WISDOM_DATA_SPARSE, SUBMISSION_FLAGGED]
  category: {type: string, enum: [service_degraded], description: The vendor's label for every warning.}
  message:
    type: string
    description: What was noticed, for people.
    examples: [The latest price is from 2026-05-01T21:00:00.000Z.]
  suggestion:
    type: string
    description: What to do about it, if anything.
    examples: [Import newer candles if the market has traded since.]
