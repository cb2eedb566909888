type: object
description: The same language with its nodes nested. The vendor has not published its syntax tree, so this one is Tradefloor's own.
additionalProperties: false
required: [Strategy]
properties:
  Strategy:
    type: object
    description: The rules.
    properties:
      entry:
        type: object
        description: When to open a position. Its trigger, setup and filters must hold on the same bar.
        properties:
          trigger: {$ref: TreeNode.yaml, description: The condition that sets it off.}
          action: {$ref: EntryAction.yaml}
          kind: {enum: [entry], description: A fixed label.}
          setup: {$ref: TreeNode.yaml, description: A condition that must hold too.}
          filters:
            type: array
            description: Further conditions that must all hold.
            items: {$ref: TreeNode.yaml}
            minItems: 0
            maxItems: 1000
          instrument:
            type: object
            description: What to trade, if it is not what the nodes read.
            properties:
              symbol: {type: string, minLength: 1, maxLength: 30, description: Any symbol that the market knows.}
            required: [symbol]
            additionalProperties: false
        required: [trigger, action]
        additionalProperties: false
      kind: {enum: [strategy], description: A fixed label.}
      defaults: {$ref: Defaults.yaml}
      exits:
        type: array
        description: When to close on a signal. Stops and targets are in `risk`.
        items:
          type: object
          properties:
            when: {$ref: TreeNode.yaml, description: The condition that sets it off.}
            action: {$ref: ExitAction.yaml}
            kind: {enum: [exit], description: A fixed label.}
            reason: {type: string, minLength: 1, maxLength: 200, description: A label that its fills carry.}
            priority:
              type: integer
              minimum: -1000000000
              maximum: 1000000000
              description: Has no unit and no effect.
          required: [when, action]
          additionalProperties: false
        minItems: 0
        maxItems: 1
      risk: {$ref: Risk.yaml}
      warmupPeriod:
        type: integer
        minimum: 0
        maximum: 300000
        description: Bars to load before the start. It overrides the setting.
    required: [entry]
    additionalProperties: false
examples:
  - Strategy:
      entry:
        trigger: {kind: pattern, name: hammer}
        action: {side: long, sizing: {mode: percent_equity, value: 50}}
