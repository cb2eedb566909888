type: object
additionalProperties: false
required: [valid, summary, issues, subscriptionTier]
properties:
  valid: {type: boolean}
  summary:
    type: object
    additionalProperties: false
    required: [errors, warnings]
    properties: {errors: {type: integer, examples: [0]}, warnings: {type: integer, examples: [1]}}
  issues: {type: array, items: {$ref: Issue.yaml}}
  subscriptionTier: {$ref: Tier.yaml}
