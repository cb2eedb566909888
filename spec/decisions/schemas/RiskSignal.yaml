type: object
additionalProperties: false
required: [signal_type, severity, description]
properties:
  signal_type: {type: string, maxLength: 100, pattern: \S, examples: [liquidity]}
  severity: {type: string, maxLength: 30, pattern: \S, examples: [high]}
  description:
    type: string
    maxLength: 2000
    pattern: \S
    examples: [Volume is 60% under its monthly average]
  triggered_at: {type: string, format: date-time, examples: [2026-05-04T15:00:00.000Z]}
