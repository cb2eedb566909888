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
  copy_group_id: {$ref: Id.yaml}
  name: {type: string}
  copy_mode: {$ref: CopyMode.yaml}
  scale_fees: {type: boolean}
  is_active: {type: boolean}
  master_account_id: {type: [integer, "null"]}
  member_count: {type: integer}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
examples:
  - copy_group_id: 3
    name: Evaluations
    copy_mode: master
    scale_fees: true
    is_active: true
    master_account_id: 12
    member_count: 1
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
