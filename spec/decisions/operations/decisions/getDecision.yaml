operationId: getDecision
summary: Read a record
description: Any producer's record as submitted, with their reputation at that moment.
tags: [Decisions]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Take the id from `query_wisdom`. For several, call `get_decisions`.
parameters:
  - name: record_id
    in: path
    required: true
    description: The record's id.
    schema: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
responses:
  "200":
    description: The record.
    content:
      application/json:
        schema: {$ref: ../../schemas/FullRecord.yaml}
        examples: {typical: {$ref: ../../examples/getDecision.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
