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
            service:
              type: string
              description: The vendor's name for the service.
              examples: [quantdinger-agent-gateway]
            version: {type: string, description: The version in the API's paths., examples: [v1]}
            status: {type: string, enum: [ok], description: A server that is not well does not answer 200.}
            timestamp: {$ref: ../../schemas/Time.yaml, description: "Now, by the server's clock."}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
