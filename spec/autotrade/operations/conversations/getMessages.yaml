operationId: getMessages
summary: Get messages
description: Oldest first. The agent has finished when `processing` is false.
tags: [Conversations]
security: [{apiKey: []}]
x-rate-limit: conversationRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/ConversationId.yaml
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of messages.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data: {$ref: ../../schemas/Messages.yaml}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/getMessages.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
