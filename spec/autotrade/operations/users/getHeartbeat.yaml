operationId: getHeartbeat
summary: Download the heartbeat
description: A check of the portfolio for an agent to repeat.
tags: [Users]
security: []
x-rate-limit: unauthenticated
x-mcp: false
responses:
  "200":
    description: The check.
    content: {text/markdown: {schema: {type: string}, example: "# Heartbeat"}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
