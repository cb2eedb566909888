type: object
additionalProperties: false
required: [name, category, signal_type, metadata]
properties:
  name: {type: string}
  category: {type: string}
  signal_type: {type: string, enum: [TRIGGER, FILTER], description: Its usual role. A strategy may give it the other.}
  metadata:
    type: object
    additionalProperties: false
    required: [rule_name, description, requires, params]
    properties:
      rule_name: {type: string}
      description: {type: string}
      requires: {type: array, items: {type: string}}
      params:
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          required: [type, optional]
          properties:
            type: {type: string, enum: [int, float, bool, str]}
            min: {type: number}
            max: {type: number}
            options: {type: array, items: {type: string}}
            default: {type: [number, string, boolean]}
            optional: {type: boolean}
examples:
  - name: is_above_sma
    category: trend
    signal_type: FILTER
    metadata:
      rule_name: is_above_sma
      description: The close is above its simple moving average.
      requires: [Close]
      params: {window: {type: int, min: 1, max: 1000, optional: false}}
