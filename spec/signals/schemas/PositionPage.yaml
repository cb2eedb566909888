type: object
additionalProperties: false
required: [positions]
properties:
  positions: {type: array, items: {$ref: Position.yaml}}
