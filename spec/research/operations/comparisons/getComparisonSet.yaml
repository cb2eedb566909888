operationId: getComparisonSet
summary: Read a comparison set
description: Gives each backtest's figures as they stand.
tags: [Comparisons]
security: [{headerKey: [comparison_sets_read]}, {bearerKey: [comparison_sets_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/ComparisonSetId.yaml}
responses:
  "200":
    description: The set.
    content:
      application/json:
        schema: {$ref: ../../schemas/ComparisonSet.yaml}
        examples: {typical: {$ref: ../../examples/getComparisonSet.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
