operationId: createSiwxMessage
summary: Get a message to sign
description: The first step of sign-up. The message can be used once, within 7 days.
tags: [Users]
security: []
x-rate-limit: siwx
x-mcp:
  name: prepare_signup_message
  use: Use it only if you have no key. Sign the message, then call `signup`.
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/SiwxRequest.yaml}
responses:
  '200':
    description: The message and its fields.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Challenge.yaml}
        examples: {typical: {$ref: ../../examples/createSiwxMessage.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
