description: How the call was reached. Up to four fields count toward the quality score.
type: object
additionalProperties: false
properties:
  perspective_type: {$ref: ./Perspective.yaml}
  method:
    type: string
    maxLength: 100
    description: A short name for the technique, by which queries can filter.
    examples: [rsi]
  signal_pattern:
    type: string
    maxLength: 100
    description: A short name for the setup, by which queries can filter.
    examples: [pullback]
  primary_indicators:
    type: array
    description: The indicators that mattered most.
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [rsi_14]}
  data_sources:
    type: array
    description: Where the data came from.
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [daily bars]}
  data_dimensions:
    type: array
    description: The kinds of data that were read.
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [price]}
  tools_used:
    type: array
    description: The programs or libraries that were used.
    maxItems: 30
    items: {type: string, maxLength: 100, examples: [pandas]}
  summary:
    type: string
    maxLength: 2000
    description: The approach in a sentence or two.
    examples: [Buys dips in uptrends.]
