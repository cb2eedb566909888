description: Every member of a group. `sort_order` defaults to the index.
type: object
additionalProperties: false
required: [members]
properties:
  members:
    type: array
    description: They replace the group's members. An account may be in one group only.
    maxItems: 50
    items:
      type: object
      additionalProperties: false
      required: [account_id]
      properties:
        account_id: {$ref: Id.yaml, description: The account's id.}
        quantity_multiplier:
          type: number
          minimum: 1e-8
          maximum: 999.99
          default: 1
          description: A copy's size is the source's times this, divided by the multiplier of the source's account.
        sort_order: {$ref: SortOrder.yaml, description: "Its place in the list, with no unit. Lower comes first."}
examples:
  - {members: [{account_id: 12, quantity_multiplier: 2}]}
