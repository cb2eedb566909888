type: object
additionalProperties: false
properties:
  name: {type: string, minLength: 1, maxLength: 80, examples: [RSI leaves oversold], description: Shown in lists.}
  tokens: {$ref: Tokens.yaml}
  description:
    description: Your own notes.
    type: [string, "null"]
    maxLength: 500
    examples: [The RSI rises through 30.]
  type:
    description: A signal is a condition; an indicator may be one value. Default `signal`.
    type: string
    enum: [signal, indicator]
  category: {$ref: BlockCategory.yaml}
  tags:
    description: For filtering lists.
    type: array
    maxItems: 20
    items: {type: string, minLength: 1, maxLength: 50}
    examples: [[rsi]]
  indicatorFamily:
    description: A label. It is stored, and has no effect.
    type: [string, "null"]
    maxLength: 50
    examples: [rsi]
  direction:
    description: A label. It is stored, and has no effect.
    type: [string, "null"]
    enum: [bullish, bearish, neutral, null]
  exclusiveGroup:
    description: A label. It is stored, and has no effect.
    type: [string, "null"]
    maxLength: 50
    examples: [rsi-level]
  ignoreWarnings: {type: boolean, description: "Accepted, and has no effect, since warnings never block."}
examples:
  - {name: Hammer at the low}
