type: object
additionalProperties: false
required: [market_data]
properties:
  market_data:
    type: array
    description: Oldest first. Each row has the columns that the signal requires, in any case; others are ignored.
    minItems: 1
    maxItems: 10000
    items: {type: object, additionalProperties: true, maxProperties: 30}
  parameters: {$ref: Params.yaml}
examples:
  - {market_data: [{Close: 101.5}, {Close: 100.2}, {Close: 103.8}], parameters: {window: 3}}
