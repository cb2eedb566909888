operationId: getHealth
summary: Check the API
description: Answers while the server is up.
tags: [Discovery]
security: []
x-mcp: {default: false}
responses:
  "200":
    description: The API is up.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [status]
          properties: {status: {type: string, enum: [ok], description: A server that is not well does not answer 200.}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
