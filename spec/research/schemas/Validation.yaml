type: object
additionalProperties: false
required: [valid, summary, issues, subscriptionTier]
properties:
  valid: {type: boolean, description: Whether no issue is an error.}
  summary:
    type: object
    description: The issues, counted.
    additionalProperties: false
    required: [errors, warnings]
    properties:
      errors: {type: integer, description: How many issues block the strategy., examples: [0]}
      warnings: {type: integer, description: How many do not., examples: [1]}
  issues: {type: array, description: "Up to 200, each with its path in the request.", items: {$ref: Issue.yaml}}
  subscriptionTier: {$ref: Tier.yaml}
