operationId: submitDecision
summary: Submit a decision
description: Scores the record at once. An analysis is graded when its horizon, counted from now, has passed.
tags: [Decisions]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-max-body-bytes: 131072
x-mcp:
  use: Use it once you have decided, after `query_wisdom`. Keep the `record_id` for `check_decision`.
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/Submission.yaml}}}
responses:
  "201":
    description: The record is stored.
    content:
      application/json:
        schema: {$ref: ../../schemas/Receipt.yaml}
        examples: {typical: {$ref: ../../examples/submitDecision.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
