operationId: killSwitch
summary: Cancel every open order
description: For the whole tenant, whichever token placed them. Positions and running strategies stay.
tags: [Trading]
security: [{agentToken: [T]}]
x-mcp: {default: false}
responses:
  "200":
    description: Cancelled.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: 0 on success.}
            message: {type: string, description: "A word or two on the outcome, for people.", examples: [ok]}
            data:
              type: object
              description: What the switch did.
              additionalProperties: false
              required: [cancelled_open_paper_orders]
              properties:
                cancelled_open_paper_orders: {type: integer, description: How many orders it cancelled., examples: [2]}
        examples: {typical: {$ref: ../../examples/killSwitch.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
