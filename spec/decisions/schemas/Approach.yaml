type: object
additionalProperties: false
properties:
  perspective_type: {$ref: ./Perspective.yaml}
  method: {type: string, maxLength: 100, examples: [rsi]}
  signal_pattern: {type: string, maxLength: 100, examples: [pullback]}
  primary_indicators:
    type: array
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [rsi_14]}
  data_sources:
    type: array
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [daily bars]}
  data_dimensions:
    type: array
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [price]}
  tools_used:
    type: array
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [pandas]}
  summary: {type: string, maxLength: 2000, examples: [Buys dips in uptrends.]}
