type: object
additionalProperties: false
required: [dimension, content, evidence, sample_size]
properties:
  dimension: {$ref: ./Dimension.yaml}
  content: {type: string, examples: [bullish swing]}
  evidence: {$ref: ./Evidence.yaml}
  sample_size: {type: integer, examples: [32]}
