operationId: listComparisonSets
summary: List comparison sets
description: "`search` looks in the name. Read a set for its figures."
tags: [Comparisons]
security: [{headerKey: [comparison_sets_read]}, {bearerKey: [comparison_sets_read]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/Search.yaml}
  - name: sortBy
    in: query
    description: What to sort on.
    schema: {type: string, enum: [createdAt, updatedAt, name, backtestCount], default: createdAt}
  - name: sortOrder
    in: query
    description: The direction.
    schema: {type: string, enum: [desc, asc], default: desc}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of sets.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination]
          properties:
            data: {type: array, items: {$ref: ../../schemas/ComparisonSet.yaml}, description: The page.}
            pagination: {$ref: ../../schemas/Pagination.yaml}
        examples: {typical: {$ref: ../../examples/listComparisonSets.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
