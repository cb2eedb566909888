description: An account's place in a copy group.
type: object
additionalProperties: false
required: [membership_id, account_id, account_name, is_archived, quantity_multiplier, sort_order]
properties:
  membership_id: {$ref: Id.yaml, description: The id of this place in the group. Replacing the members gives new ones.}
  account_id: {$ref: Id.yaml, description: The account's id.}
  account_name: {type: string, description: The account's name today.}
  is_archived: {type: boolean, description: An archived account gets no copies.}
  quantity_multiplier:
    type: number
    description: A copy's size is the source's times this, divided by the multiplier of the source's account.
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
examples:
  - {membership_id: 8, account_id: 12, account_name: Main, is_archived: false, quantity_multiplier: 1, sort_order: 0}
