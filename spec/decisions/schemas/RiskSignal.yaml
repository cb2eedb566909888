description: A warning about the symbol. It is not graded.
type: object
additionalProperties: false
required: [signal_type, severity, description]
properties:
  signal_type:
    type: string
    maxLength: 100
    pattern: \S
    description: The kind of risk, in your own words.
    examples: [liquidity]
  severity:
    type: string
    maxLength: 30
    pattern: \S
    description: How grave it is, in your own words.
    examples: [high]
  description:
    type: string
    description: What was seen. A precise one raises the quality score.
    maxLength: 2000
    pattern: \S
    examples: [Volume is 60% under its monthly average]
  triggered_at: {type: string, format: date-time, description: When it was seen., examples: [2026-05-04T15:00:00.000Z]}
