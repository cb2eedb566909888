description: The fields to change.
type: object
additionalProperties: false
minProperties: 1
properties:
  name:
    type: string
    minLength: 1
    maxLength: 100
    pattern: \S
    description: What lists and responses call the protocol.
  description: {type: [string, "null"], maxLength: 500, description: The trader's own notes on it.}
  is_active: {type: boolean, description: "`active_only` leaves an inactive protocol out of the list."}
  is_default: {type: boolean, description: True takes the flag from your other protocols of this type.}
examples: [{is_default: true}]
