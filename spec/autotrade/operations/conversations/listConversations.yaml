operationId: listConversations
summary: List conversations
description: Newest first.
tags: [Conversations]
security: [{apiKey: []}]
x-rate-limit: conversationRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of conversations.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {type: array, description: Newest first., items: {$ref: ../../schemas/Conversation.yaml}}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/listConversations.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
