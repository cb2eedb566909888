operationId: createConversation
summary: Start a conversation
description: >-
  Poll its messages until `processing` is false. The default agent is `market-analyst`; `auto-trader` can also change
  the settings. Two writes a minute are free.
tags: [Conversations]
security: [{apiKey: []}]
x-rate-limit: conversationWrite
x-mcp:
  use: Use it to ask about tokens or your portfolio, then call `get_messages`.
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/Payment.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/NewConversation.yaml}
responses:
  '201':
    description: The conversation.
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
            data: {$ref: ../../schemas/Conversation.yaml}
        examples: {typical: {$ref: ../../examples/createConversation.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '402': {$ref: ../../responses/PaymentRequired.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
