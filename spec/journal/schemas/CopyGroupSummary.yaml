description: Accounts that take the same trades.
type: object
additionalProperties: false
required:
  - copy_group_id
  - name
  - copy_mode
  - scale_fees
  - is_active
  - master_account_id
  - member_count
  - created_at
  - updated_at
properties:
  copy_group_id: {$ref: Id.yaml, description: The copy group's id.}
  name: {type: string, description: "Unique among your copy groups, in any case."}
  copy_mode: {$ref: CopyMode.yaml}
  scale_fees: {type: boolean, description: Whether a copy's fees grow with its quantity.}
  is_active: {type: boolean, description: An inactive group refuses to copy.}
  master_account_id:
    type: [integer, "null"]
    description: The id of the member whose trades `master` mode copies. Null for none.
  member_count: {type: integer, description: How many accounts it holds.}
  created_at: {type: string, format: date-time, description: "When it was made, in UTC by the server's clock."}
  updated_at: {type: string, format: date-time, description: "When it last changed, in UTC."}
examples:
  - copy_group_id: 3
    name: Evaluations
    copy_mode: master
    scale_fees: true
    is_active: true
    master_account_id: 12
    member_count: 2
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
