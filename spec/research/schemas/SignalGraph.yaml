type: object
description: Named nodes, and the rules that refer to them.
additionalProperties: false
required: [protocol, version, nodes, strategy]
properties:
  protocol: {type: string, enum: [traseq.signal-graph]}
  version: {type: integer, const: 2}
  nodes: {type: array, items: {$ref: GraphNode.yaml}, minItems: 1, maxItems: 1000}
  strategy:
    type: object
    properties:
      entry:
        type: object
        properties:
          trigger: {$ref: Ref.yaml}
          action: {$ref: EntryAction.yaml}
          kind: {enum: [entry]}
          setup: {$ref: Ref.yaml}
          filters: {type: array, items: {$ref: Ref.yaml}, minItems: 0, maxItems: 1000}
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
            when: {$ref: Ref.yaml}
            action: {$ref: ExitAction.yaml}
            kind: {enum: [exit]}
            reason: {type: string, minLength: 1, maxLength: 200}
            priority: {type: integer, minimum: -1000000000, maximum: 1000000000}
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
