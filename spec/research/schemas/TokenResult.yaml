type: object
additionalProperties: false
required: [valid, role, tokens, issues, grammarVersion, grammarHash]
properties:
  valid: {type: boolean, description: Whether no issue is an error.}
  role: {$ref: BlockRole.yaml}
  source: {type: string, enum: [ast, expr, tokens], description: Which input was read.}
  tokens:
    description: The condition as tokens. Empty if it could not be written as any.
    type: array
    items: {$ref: Token.yaml}
  issues:
    description: Errors and warnings, each with its path in the request.
    type: array
    items: {$ref: Issue.yaml}
  normalizedAst:
    description: The condition as a syntax tree.
    type: object
    additionalProperties: true
    examples: [{kind: pattern, name: hammer}]
  fragment:
    type: object
    description: The condition as part of a signal graph. Present when it is valid.
    additionalProperties: false
    required: [nodes, assemblyHints, settingsHints]
    properties:
      nodes: {type: array, items: {$ref: GraphNode.yaml}, description: Each after the nodes that it refers to.}
      assemblyHints:
        type: object
        description: Where the last node goes in a strategy. It has the one field that the role calls for.
        additionalProperties: false
        properties:
          entryTrigger: {$ref: Ref.yaml}
          contextFilters: {type: array, items: {$ref: Ref.yaml}, description: For `entry.filters`.}
          confirmationFilters: {type: array, items: {$ref: Ref.yaml}, description: For `entry.filters`.}
          signalExit:
            type: object
            description: For `exits`.
            additionalProperties: false
            required: [when, action]
            properties:
              when: {$ref: Ref.yaml}
              action: {$ref: ExitAction.yaml}
      settingsHints:
        type: object
        description: For the strategy's settings.
        additionalProperties: false
        required: [warmupPeriod]
        properties:
          warmupPeriod: {type: integer, examples: [45], description: "Three times the look-back, in bars."}
  grammarVersion: {type: integer, examples: [1], description: The grammar's version number.}
  grammarHash: {type: string, examples: [9c1185a5c5e9fc54], description: The grammar's hash.}
