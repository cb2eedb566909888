description: One argument or field, with the values that it takes.
type: object
additionalProperties: false
required: [name, type, required]
properties:
  name: {type: string, description: "Its key in the node, or in `args`.", examples: [length]}
  type:
    type: string
    enum: [integer, number, enum, boolean, string, object, array]
    description: The kind of value that it takes.
  required: {type: boolean, description: Whether it must be given.}
  enumValues:
    type: array
    description: The values allowed, for the type `enum`.
    items: {type: string, examples: [close]}
  minimum: {type: number, description: "The least value allowed, in the parameter's own unit.", examples: [1]}
  maximum: {type: number, description: "The greatest value allowed, in the parameter's own unit.", examples: [100000]}
  default:
    type: [number, string]
    description: What is used if it is left out, in the parameter's own unit.
    examples: [20]
