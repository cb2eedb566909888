description: The fields to change. Setting one scope clears the other.
type: object
additionalProperties: false
minProperties: 1
properties:
  name:
    type: string
    minLength: 1
    maxLength: 255
    pattern: \S
    description: Unique among your strategies, in any case.
  description: {$ref: Note.yaml}
  color_tag: {$ref: Color.yaml}
  account_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: Keeps the strategy to one account. Not with `copy_group_id`.
  copy_group_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: Keeps the strategy to the members of one copy group.
  risk_rules: {$ref: Rules.yaml}
  exit_rules: {$ref: Rules.yaml}
  optimal_conditions: {$ref: Rules.yaml}
  setups: {type: array, maxItems: 50, items: {$ref: SetupDraft.yaml}}
examples:
  - {setups: [{setup_id: 19, name: False break}, {name: Retest}]}
