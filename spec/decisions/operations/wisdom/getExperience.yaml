operationId: getExperience
summary: Read a record as shared experience
description: The record's thesis and outcome. Read its producer's profile before giving it much weight.
tags: [Wisdom]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp: {default: false}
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
        schema: {$ref: ../../schemas/Experience.yaml}
        examples: {typical: {$ref: ../../examples/getExperience.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
