type: object
description: The same language with its nodes nested. The vendor has not published its syntax tree, so this one is Tradefloor's own.
additionalProperties: false
required: [Strategy]
properties:
  Strategy:
    type: object
    properties:
      entry:
        type: object
        properties:
          trigger: {$ref: TreeNode.yaml}
          action: {$ref: EntryAction.yaml}
          kind: {enum: [entry]}
          setup: {$ref: TreeNode.yaml}
          filters: {type: array, items: {$ref: TreeNode.yaml}, minItems: 0, maxItems: 1000}
          instrument:
            type: object
            properties: {symbol: {type: string, minLength: 1, maxLength: 30}}
            required: [symbol]
            additionalProperties: false
        required: [trigger, action]
        additionalProperties: false
      kind: {enum: [strategy]}
      defaults: {$ref: Defaults.yaml}
      exits:
        type: array
        items:
          type: object
          properties:
            when: {$ref: TreeNode.yaml}
            action: {$ref: ExitAction.yaml}
            kind: {enum: [exit]}
            reason: {type: string, minLength: 1, maxLength: 200}
            priority: {type: integer, minimum: -1000000000, maximum: 1000000000}
          required: [when, action]
          additionalProperties: false
        minItems: 0
        maxItems: 1
      risk: {$ref: Risk.yaml}
      warmupPeriod: {type: integer, minimum: 0, maximum: 300000}
    required: [entry]
    additionalProperties: false
examples:
  - Strategy:
      entry:
        trigger: {kind: pattern, name: hammer}
        action: {side: long, sizing: {mode: percent_equity, value: 50}}
