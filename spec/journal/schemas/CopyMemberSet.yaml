description: Every member of a group. `sort_order` defaults to the index.
type: object
additionalProperties: false
required: [members]
properties:
  members:
    type: array
    maxItems: 50
    items:
      type: object
      additionalProperties: false
      required: [account_id]
      properties:
        account_id: {$ref: Id.yaml}
        quantity_multiplier: {type: number, minimum: 1e-8, maximum: 999.99, default: 1}
        sort_order: {$ref: SortOrder.yaml}
examples:
  - {members: [{account_id: 12, quantity_multiplier: 2}]}
