description: A name that is unique among its kind, in any case.
type: object
additionalProperties: false
required: [name]
properties:
  name: {type: string, minLength: 1, maxLength: 50, pattern: \S, description: "Unique among its kind, in any case."}
examples: [{name: Restless}]
