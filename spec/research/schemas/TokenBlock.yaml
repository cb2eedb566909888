type: object
description: The role is `entry_trigger` by default.
additionalProperties: false
required: [tokens]
properties:
  tokens: {$ref: Tokens.yaml}
  role: {$ref: BlockRole.yaml}
  name: {type: string, maxLength: 200, examples: [RSI leaves oversold], description: "Accepted, and has no effect."}
  description:
    description: Accepted, and has no effect.
    type: string
    maxLength: 1000
    examples: [The RSI rises through 30.]
examples:
  - {tokens: [{type: pattern_condition, params: {pattern: hammer}}]}
