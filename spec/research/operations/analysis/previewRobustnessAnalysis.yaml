operationId: previewRobustnessAnalysis
summary: Preview a robustness run
description: Lists the scenarios that apply to a finished backtest, and their cost. Nothing is run or spent.
tags: [Analysis]
security: [{headerKey: [analysis_runs_read]}, {bearerKey: [analysis_runs_read]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/RobustnessRequest.yaml}}}
responses:
  "200":
    description: What the run would do.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [sourceBacktestId, preset, scenarioCount, estimatedCostUsd, scenarios]
          properties:
            sourceBacktestId:
              $ref: ../../schemas/Id.yaml
              description: The id of the backtest that is run again under each scenario.
            preset: {type: string, enum: [core_v1], description: The list of scenarios.}
            scenarioCount: {type: integer, examples: [8], description: How many backtests it would run.}
            estimatedCostUsd:
              type: number
              examples: [0.8]
              description: What the run would cost, in credits. Nothing is charged.
            scenarios:
              type: array
              description: In the order that they would run.
              items:
                type: object
                additionalProperties: false
                required: [key, description]
                properties:
                  key: {type: string, examples: [higher_fees], description: Names the scenario.}
                  description:
                    description: What differs from the source backtest.
                    type: string
                    examples: [Every fill pays 0.1% more in fees.]
        examples: {typical: {$ref: ../../examples/previewRobustnessAnalysis.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
