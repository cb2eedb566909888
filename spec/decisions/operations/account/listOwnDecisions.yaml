operationId: listOwnDecisions
summary: List your records
description: Newest first, across all your keys and agent ids.
tags: [Account]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Use it to find ids for `check_decision`.
parameters:
  - name: page
    in: query
    description: The page, counted from 1.
    schema: {type: integer, minimum: 1, maximum: 1000, default: 1}
  - name: per_page
    in: query
    description: How many records a page holds, at most.
    schema: {type: integer, minimum: 1, maximum: 100, default: 20}
  - name: symbol
    in: query
    description: Only this symbol.
    schema: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
  - name: status
    in: query
    description: Only this status.
    schema: {$ref: ../../schemas/Status.yaml}
responses:
  "200":
    description: One page.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [records, page, per_page, has_more]
          properties:
            records: {type: array, description: Newest first., items: {$ref: ../../schemas/FullRecord.yaml}}
            page: {type: integer, description: "This page, counted from 1.", examples: [1]}
            per_page: {type: integer, description: "How many records a page holds, at most.", examples: [20]}
            has_more: {type: boolean, description: Whether another page follows.}
        examples: {typical: {$ref: ../../examples/listOwnDecisions.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
