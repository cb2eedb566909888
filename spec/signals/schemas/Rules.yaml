type: object
additionalProperties: false
properties:
  name: {type: string, maxLength: 200}
  asset: {type: string, maxLength: 30}
  entry: {type: array, maxItems: 10, items: {$ref: Rule.yaml}}
  exit: {type: [array, 'null'], maxItems: 10, items: {$ref: Rule.yaml}}
  reward_factor: {type: number, minimum: 0.01, maximum: 1000}
