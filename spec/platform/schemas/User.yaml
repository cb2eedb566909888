type: object
additionalProperties: false
required: [id, email, timezone, plan, tiers, disabled, workspace_id, created_at]
properties:
  id: {type: string, format: uuid, description: "The user's id, which is the same on every API."}
  email: {type: [string, 'null'], description: Null for a user who signed up with a wallet.}
  timezone: {type: string, description: The IANA zone in which the journal reads days.}
  plan: {$ref: Plan.yaml}
  tiers: {type: object, additionalProperties: {type: string}, description: Tiers that override the plan for one API.}
  disabled: {type: boolean, description: Whether the operator has locked the user out.}
  workspace_id: {type: string, format: uuid, description: The user's first research workspace.}
  created_at: {type: string, format: date-time, description: "When the user was made, by the server's clock."}
examples:
  - id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
    email: trader@example.com
    timezone: America/Chicago
    plan: pro
    tiers: {research: plus}
    disabled: false
    workspace_id: c2a95b70-64de-4f13-8b27-0e7d3a1c9f46
    created_at: '2026-03-02T14:30:00.000Z'
