operationId: getHealth
summary: Check health
description: Needs no token, and has no envelope.
tags: [Tokens]
security: []
x-mcp: false
responses:
  "200":
    description: The gateway is up.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [service, version, status, timestamp]
          properties:
            service: {type: string, examples: [quantdinger-agent-gateway]}
            version: {type: string, examples: [v1]}
            status: {type: string, enum: [ok]}
            timestamp: {$ref: ../../schemas/Time.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
