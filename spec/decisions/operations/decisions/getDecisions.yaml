operationId: getDecisions
summary: Read many records
description: Up to 50 records, in the order asked.
tags: [Decisions]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
x-mcp:
  use: Use it on the ids from `query_wisdom`. Weigh an author with `get_producer`.
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [record_ids]
        properties:
          record_ids:
            type: array
            description: The records to read. One that is repeated comes once.
            minItems: 1
            maxItems: 50
            items: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
        examples: [{record_ids: [dec_20260504_5e0c91ab]}]
responses:
  "200":
    description: The records, and the ids that name none.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [records, not_found]
          properties:
            records:
              type: array
              description: Those that exist, in the order asked.
              items: {$ref: ../../schemas/FullRecord.yaml}
            not_found:
              type: array
              description: The ids that name no record.
              items:
                type: string
                maxLength: 64
                examples: [dec_20260504_5e0c91ab]
        examples: {typical: {$ref: ../../examples/getDecisions.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
