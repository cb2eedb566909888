type: object
additionalProperties: false
required: [positions]
properties:
  positions:
    type: array
    description: Open ones first, then closed ones, each newest first.
    items: {$ref: Position.yaml}
