description: An account's place in a copy group.
type: object
additionalProperties: false
required: [membership_id, account_id, account_name, is_archived, quantity_multiplier, sort_order]
properties:
  membership_id: {$ref: Id.yaml}
  account_id: {$ref: Id.yaml}
  account_name: {type: string}
  is_archived: {type: boolean}
  quantity_multiplier: {type: number}
  sort_order: {type: integer}
examples:
  - {membership_id: 8, account_id: 12, account_name: Main, is_archived: false, quantity_multiplier: 1, sort_order: 0}
