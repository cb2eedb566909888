operationId: validateStrategy
summary: Validate a strategy
description: Stores nothing. A faulty strategy gets a 200 with every issue, each with a suggestion.
tags: [Strategies]
security: [{headerKey: [strategies_write]}, {bearerKey: [strategies_write]}]
x-mcp:
  name: validate_strategy
  use: Repeat it until there are no errors, then call `create_strategy`.
x-max-body-bytes: 4194304
x-transaction: false
requestBody: {required: true, content: {application/json: {schema: {$ref: ../../schemas/Submission.yaml}}}}
responses:
  "200":
    description: The issues.
    content:
      application/json:
        schema: {$ref: ../../schemas/Validation.yaml}
        examples:
          typical: {$ref: ../../examples/validateStrategy.yaml}
          invalid: {$ref: ../../examples/validateStrategyInvalid.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
