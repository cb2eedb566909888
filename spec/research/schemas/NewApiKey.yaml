type: object
additionalProperties: false
required: [name]
properties:
  name: {type: string, minLength: 1, maxLength: 100, examples: [nightly-agent], pattern: \S}
  description: {type: string, maxLength: 500, examples: [Runs the nightly sweep.]}
  role: {type: string, enum: [member, viewer], default: member}
  scopes: {description: "Default: all.", type: array, items: {$ref: Scope.yaml}, minItems: 1, maxItems: 50}
  expiresAt:
    description: In the future.
    type: [string, "null"]
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
examples: [{name: nightly-agent, scopes: [workspace_read, backtests_read]}]
