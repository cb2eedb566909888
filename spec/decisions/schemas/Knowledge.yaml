type: object
additionalProperties: false
required: [dimension, content, evidence, sample_size]
properties:
  dimension: {$ref: ./Dimension.yaml}
  content: {type: string, description: What the group's records have in common., examples: [bullish swing]}
  evidence: {$ref: ./Evidence.yaml}
  sample_size: {type: integer, description: How many records the group holds., examples: [32]}
