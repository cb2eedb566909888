operationId: getExecutionDefaults
summary: Get the default execution_config
description: >-
  The same settings in one flat object, without those of backtests.
tags: [Config]
security: []
x-mcp:
  use: Use it to see which settings `create_strategy` and `run_backtest` take.
responses:
  '200':
    description: The defaults.
    content:
      application/json:
        schema: {$ref: ../../schemas/ExecutionConfig.yaml}
        examples: {typical: {$ref: ../../examples/getExecutionDefaults.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
