type: object
additionalProperties: false
required: [trades]
properties:
  trades: {type: array, items: {$ref: Trade.yaml}}
