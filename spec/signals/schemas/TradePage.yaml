type: object
additionalProperties: false
required: [trades]
properties:
  trades: {type: array, description: "Closed trades, newest first.", items: {$ref: Trade.yaml}}
