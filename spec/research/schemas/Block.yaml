type: object
additionalProperties: false
required:
  - id
  - name
  - tokens
  - description
  - type
  - category
  - tags
  - indicatorFamily
  - direction
  - exclusiveGroup
  - isSystemPreset
  - presetKey
  - isPinned
  - pinnedAt
  - createdAt
  - updatedAt
properties:
  id: {$ref: Id.yaml, description: The block's id. A preset's starts with `preset_`.}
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
  isSystemPreset: {type: boolean, description: "Presets are built in, and read-only."}
  presetKey: {type: [string, "null"], examples: [rsi_leaves_oversold], description: Null for a block of your own.}
  isPinned: {type: boolean, description: "Always false, since no route pins a block."}
  pinnedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z], description: Always null.}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it was saved.}
  updatedAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it last changed.}
