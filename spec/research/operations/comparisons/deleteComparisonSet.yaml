operationId: deleteComparisonSet
summary: Delete a comparison set
description: Its backtests stay.
tags: [Comparisons]
security: [{headerKey: [comparison_sets_write]}, {bearerKey: [comparison_sets_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/ComparisonSetId.yaml}
responses:
  "200":
    description: It is gone.
    content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
