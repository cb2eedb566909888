operationId: evaluateStrategies
summary: Evaluate several strategies
description: Up to 100 in all, stored ones first. One that fails does not stop the others.
tags: [Execution]
security: [{key: []}, {login: []}]
x-transaction: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          strategy_ids:
            description: Stored strategies.
            type: array
            maxItems: 100
            items: {type: string, maxLength: 100}
          strategy_configs:
            description: Inline ones.
            type: array
            items: {$ref: ../../schemas/InlineStrategy.yaml}
            maxItems: 100
          persist: {type: boolean, default: false, description: True marks the stored strategies' new orders as listed.}
        examples:
          - {strategy_ids: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
responses:
  "200":
    description: One result for each strategy.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [success, results, data_fetches, total_execution_time_seconds]
          properties:
            success: {type: boolean, description: The request was understood. Each result has its own.}
            results: {type: array, items: {$ref: ../../schemas/AnyEvaluation.yaml}, description: In the order asked.}
            data_fetches:
              description: How many distinct pairs of asset and timeframe were read.
              type: integer
              examples: [1]
            total_execution_time_seconds:
              type: number
              examples: [0.03]
              description: How long the whole call took, in seconds of wall time.
        examples: {typical: {$ref: ../../examples/evaluateStrategies.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
