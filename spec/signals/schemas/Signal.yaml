type: object
additionalProperties: false
required: [name, category, signal_type, metadata]
properties:
  name: {type: string, description: What a rule calls the signal.}
  category: {type: string, description: "Its family, by which the list can be filtered."}
  signal_type: {type: string, enum: [TRIGGER, FILTER], description: Its usual role. A strategy may give it the other.}
  metadata:
    type: object
    description: What it does, and what it takes.
    additionalProperties: false
    required: [rule_name, description, requires, params]
    properties:
      rule_name: {type: string, description: What a rule calls the signal.}
      description: {type: string, description: When it holds.}
      requires: {type: array, description: The columns of a bar that it reads., items: {type: string}}
      params:
        type: object
        description: Its parameters, by name.
        additionalProperties:
          type: object
          additionalProperties: false
          required: [type, optional]
          properties:
            type: {type: string, enum: [int, float, bool, str], description: The kind of value that it takes.}
            min: {type: number, description: "The least value allowed, in the parameter's own unit."}
            max: {type: number, description: "The greatest value allowed, in the parameter's own unit."}
            options: {type: array, description: The values allowed for a text., items: {type: string}}
            default: {type: [number, string, boolean], description: What is used if it is left out.}
            optional: {type: boolean, description: True if it has a default.}
