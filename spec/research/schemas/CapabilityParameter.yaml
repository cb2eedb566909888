type: object
additionalProperties: false
required: [name, type, required]
properties:
  name: {type: string, examples: [length]}
  type: {type: string, enum: [integer, number, enum, boolean, string, object, array]}
  required: {type: boolean}
  enumValues: {type: array, items: {type: string, examples: [close]}}
  minimum: {type: number, examples: [1]}
  maximum: {type: number, examples: [100000]}
  default: {type: [number, string], examples: [20]}
