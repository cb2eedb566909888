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
    description: The id of the one account that may use it. Not with `copy_group_id`.
  copy_group_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of the one copy group whose members may use it.
  risk_rules:
    $ref: Rules.yaml
    description: The trader's rules on size and loss, as free-form JSON. Nothing enforces them.
  exit_rules: {$ref: Rules.yaml, description: "The trader's rules on leaving a trade, as free-form JSON."}
  optimal_conditions: {$ref: Rules.yaml, description: "The markets that suit the strategy, as free-form JSON."}
  setups:
    type: array
    maxItems: 50
    description: Its whole list of setups, in order.
    items: {$ref: SetupDraft.yaml}
examples:
  - {setups: [{setup_id: 19, name: False break}, {name: Retest}]}
