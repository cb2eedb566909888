type: object
additionalProperties: false
required: [name]
properties:
  name:
    type: string
    minLength: 1
    maxLength: 100
    description: What lists call the key.
    examples: [nightly-agent]
    pattern: \S
  description:
    type: string
    maxLength: 500
    description: Your own note on what it is for.
    examples: [Runs the nightly sweep.]
  role:
    type: string
    enum: [member, viewer]
    default: member
    description: A `viewer` key can only read, whatever its scopes.
  scopes: {description: "Default: all.", type: array, items: {$ref: Scope.yaml}, minItems: 1, maxItems: 50}
  expiresAt:
    description: In the future.
    type: [string, "null"]
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
examples: [{name: nightly-agent, scopes: [workspace_read, backtests_read], description: Runs the nightly sweep.}]
