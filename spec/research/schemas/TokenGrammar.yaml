type: object
additionalProperties: false
required:
  - protocol
  - version
  - hash
  - subscriptionTier
  - canonical
  - endpoints
  - roles
  - tokenCategories
  - tokenTypes
  - blockForbiddenTokenTypes
  - ast
  - operators
  - enums
  - indicators
  - constraints
  - notes
properties:
  protocol: {type: string, enum: [traseq.token-grammar], description: Names this kind of document.}
  version: {type: integer, examples: [1], description: "The version number, which rises when the grammar changes."}
  hash: {type: string, examples: [9c1185a5c5e9fc54], description: Of the token types and indicators.}
  subscriptionTier: {$ref: Tier.yaml}
  canonical:
    description: The form that tokens compile to.
    type: object
    additionalProperties: true
    examples: [{form: signalGraph}]
  endpoints:
    description: The routes that take tokens.
    type: object
    additionalProperties: true
    examples: [{compile: /public/v1/blocks/compile}]
  roles: {type: array, items: {$ref: BlockRole.yaml}, description: Where a block can stand.}
  tokenCategories:
    description: The categories of token types.
    type: array
    items: {type: string}
    examples: [[value, bool_condition]]
  tokenTypes:
    type: array
    description: Every type of token.
    items:
      type: object
      additionalProperties: false
      required: [type, category, authorableInBlocks, params]
      properties:
        type: {type: string, examples: [pattern_condition], description: Its name.}
        category:
          description: What it stands for.
          type: string
          enum: [value, bool_condition, logic, action, structural]
        authorableInBlocks: {type: boolean, description: True for every type here.}
        params:
          description: The names that its `params` may hold.
          type: array
          items: {type: string}
          examples: [[pattern]]
  blockForbiddenTokenTypes: {type: array, items: {type: string}, examples: [[]], description: None here.}
  ast:
    type: object
    description: The syntax tree that `materialize` reads.
    additionalProperties: false
    required: [boolExprKinds, valueExprKinds, strategy]
    properties:
      boolExprKinds:
        description: Node kinds that are conditions.
        type: array
        items: {type: string}
        examples: [[compare]]
      valueExprKinds:
        description: Node kinds that are values.
        type: array
        items: {type: string}
        examples: [[market]]
      strategy:
        description: Where each role is read from.
        type: object
        additionalProperties: true
        examples: [{entry_trigger: Strategy.entry.trigger}]
  operators:
    description: As in the capabilities.
    type: object
    additionalProperties: true
    examples: [{cross: [cross_up, cross_down]}]
  enums:
    description: As in the capabilities.
    type: object
    additionalProperties: true
    examples: [{positionStyles: [single]}]
  indicators:
    description: As in the capabilities.
    type: array
    items: {type: object, additionalProperties: true}
    examples: [[{id: rsi}]]
  constraints:
    description: Sizes that a condition must keep to.
    type: object
    additionalProperties: true
    examples: [{maxTokens: 1000}]
  notes: {type: array, items: {type: string}, examples: [[A list is infix.]], description: How tokens combine.}
