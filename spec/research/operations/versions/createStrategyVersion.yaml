operationId: createStrategyVersion
summary: Add a draft
description: Content that the strategy has already gets a 409.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp: {default: false}
x-max-body-bytes: 4194304
parameters:
  - {$ref: ../../parameters/StrategyId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [settings]
        properties:
          signalGraph:
            description: The strategy as named nodes. Send this or `strategyAst`.
            anyOf: [{$ref: ../../schemas/SignalGraph.yaml}, {$ref: ../../schemas/Unchecked.yaml}]
          strategyAst:
            description: The strategy as a nested tree. Send this or `signalGraph`.
            anyOf: [{$ref: ../../schemas/StrategyAst.yaml}, {$ref: ../../schemas/Unchecked.yaml}]
          settings:
            description: How positions are opened and added to, and the warm-up.
            anyOf: [{$ref: ../../schemas/Settings.yaml}, {$ref: ../../schemas/Unchecked.yaml}]
          forkedFromVersionId:
            $ref: ../../schemas/Id.yaml
            description: The id of the version of this strategy that it grew from. It is only recorded.
        examples:
          - signalGraph:
              protocol: traseq.signal-graph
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
            settings: {warmupPeriod: 150}
responses:
  "201":
    description: The version.
    content:
      application/json:
        schema: {$ref: ../../schemas/Version.yaml}
        examples: {typical: {$ref: ../../examples/createStrategyVersion.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
