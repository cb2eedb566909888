description: The fields to change.
type: object
additionalProperties: false
minProperties: 1
properties:
  name: {type: string, minLength: 1, maxLength: 100, pattern: \S}
  description: {type: [string, "null"], maxLength: 500}
  is_active: {type: boolean}
  is_default: {type: boolean, description: True takes the flag from your other protocols of this type.}
examples: [{is_default: true}]
