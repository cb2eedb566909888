operationId: getPortfolio
summary: Get a portfolio
description: >-
  The state and the last five trades of up to 100 strategies.
tags: [Execution]
security: [{key: []}, {login: []}]
x-mcp:
  use: Use it to see how running strategies are doing. `list_trades` has all their trades.
parameters:
  - {name: strategy_ids, in: query, required: true, description: Separated by commas., schema: {type: string, maxLength: 4000}, example: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742}
responses:
  '200':
    description: The strategies that were found.
    content:
      application/json:
        schema: {$ref: ../../schemas/Portfolio.yaml}
        examples: {typical: {$ref: ../../examples/getPortfolio.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
