operationId: getHealth
summary: Check health
description: Answers 200 once every API can serve, and 503 while the database is away or its disk is full.
tags: [System]
security: []
responses:
  '200':
    description: The server is ready.
    content:
      application/json:
        schema: {$ref: ../../schemas/Health.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
