operationId: createComparisonSet
summary: Compare backtests
description: Saves a named list of backtests, and gives their figures side by side.
tags: [Comparisons]
security: [{headerKey: [comparison_sets_write]}, {bearerKey: [comparison_sets_write]}]
x-mcp: {default: false}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/NewComparisonSet.yaml}}}
responses:
  "201":
    description: The set.
    content:
      application/json:
        schema: {$ref: ../../schemas/ComparisonSet.yaml}
        examples: {typical: {$ref: ../../examples/createComparisonSet.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
