operationId: sendMessage
summary: Send a message
description: Messages are answered in order. Two writes a minute are free.
tags: [Conversations]
security: [{apiKey: []}]
x-rate-limit: conversationWrite
x-mcp:
  use: Use it for a follow-up, then call `get_messages`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/ConversationId.yaml
  - $ref: ../../parameters/Payment.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewMessage.yaml}
responses:
  '200':
    description: The message is stored.
    headers:
      PAYMENT-RESPONSE: {description: The settlement of a paid write as JSON in base64., schema: {type: string}}
      X-PAYMENT-RESPONSE: {description: The same., schema: {type: string}}
      X-Billing-Mode: {description: Is `payg` on a paid write., schema: {type: string}}
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Posted.yaml}
        examples: {typical: {$ref: ../../examples/sendMessage.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '402': {$ref: ../../responses/PaymentRequired.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
