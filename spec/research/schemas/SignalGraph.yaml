type: object
description: Named nodes, and the rules that refer to them.
additionalProperties: false
required: [protocol, version, nodes, strategy]
properties:
  protocol: {type: string, enum: [traseq.signal-graph], description: Names the language.}
  version: {type: integer, const: 2, description: Of the language.}
  nodes:
    type: array
    description: Values and conditions, each with an `id`.
    items: {$ref: GraphNode.yaml}
    minItems: 1
    maxItems: 1000
  strategy:
    type: object
    description: The rules.
    properties:
      entry:
        type: object
        description: When to open a position. Its trigger, setup and filters must hold on the same bar.
        properties:
          trigger: {$ref: Ref.yaml, description: The condition that sets it off.}
          action: {$ref: EntryAction.yaml}
          kind: {enum: [entry], description: A fixed label.}
          setup: {$ref: Ref.yaml, description: A condition that must hold too.}
          filters:
            type: array
            description: Further conditions that must all hold.
            items: {$ref: Ref.yaml}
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
            when: {$ref: Ref.yaml, description: The condition that sets it off.}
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
    required: [entry]
    additionalProperties: false
  meta: {type: object, description: The author's own notes., additionalProperties: true, examples: [{}]}
examples:
  - protocol: traseq.signal-graph
    version: 2
    nodes:
      - {id: strength, kind: indicator, indicator: rsi, args: {length: 14}}
      - {id: recovers, kind: cross, op: cross_up, left: {ref: strength}, right: {const: 30}}
    strategy:
      kind: strategy
      entry:
        kind: entry
        trigger: {ref: recovers}
        action: {side: long, sizing: {mode: percent_equity, value: 50}}
      risk: {trailingStop: {distancePercent: 4}}
