operationId: getConversation
summary: Get a conversation
description: Without its messages.
tags: [Conversations]
security: [{apiKey: []}]
x-rate-limit: conversationRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/ConversationId.yaml
responses:
  '200':
    description: The conversation.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data]
          properties:
            data: {$ref: ../../schemas/Conversation.yaml}
        examples: {typical: {$ref: ../../examples/getConversation.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
