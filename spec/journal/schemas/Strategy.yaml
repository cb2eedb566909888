description: A strategy with its rules, setups and confirmations.
type: object
additionalProperties: false
required:
  - strategy_id
  - name
  - description
  - color_tag
  - account_id
  - copy_group_id
  - setup_count
  - created_at
  - updated_at
  - risk_rules
  - exit_rules
  - optimal_conditions
  - setups
properties:
  strategy_id: {$ref: Id.yaml}
  name: {type: string}
  description: {type: [string, "null"]}
  color_tag: {type: string}
  account_id: {type: [integer, "null"]}
  copy_group_id: {type: [integer, "null"]}
  setup_count: {type: integer}
  created_at: {type: string, format: date-time}
  updated_at: {type: string, format: date-time}
  risk_rules: {$ref: Rules.yaml}
  exit_rules: {$ref: Rules.yaml}
  optimal_conditions: {$ref: Rules.yaml}
  setups: {type: array, items: {$ref: Setup.yaml}}
examples:
  - strategy_id: 4
    name: Opening range
    description: Trades the edges of the first 15 minutes.
    color_tag: "#1d4ed8"
    account_id: null
    copy_group_id: null
    setup_count: 1
    created_at: "2026-03-17T20:05:00Z"
    updated_at: "2026-03-17T20:05:00Z"
    risk_rules: {max_risk_pct: 0.5}
    exit_rules: null
    optimal_conditions: null
    setups:
      - setup_id: 19
        name: Failed breakout
        description: null
        sort_order: 0
        confirmations: [{confirmation_id: 58, name: Close back inside the range, description: null, sort_order: 0}]
