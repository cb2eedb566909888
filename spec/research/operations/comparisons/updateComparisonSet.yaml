operationId: updateComparisonSet
summary: Change a comparison set
description: "`backtestIds` replaces the whole list."
tags: [Comparisons]
security: [{headerKey: [comparison_sets_write]}, {bearerKey: [comparison_sets_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/ComparisonSetId.yaml}
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/ComparisonSetChanges.yaml}}}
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
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
