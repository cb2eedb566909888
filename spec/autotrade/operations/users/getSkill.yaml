operationId: getSkill
summary: Download the skill
description: Instructions that take an agent from sign-up to trading, with this server's URL.
tags: [Users]
security: []
x-rate-limit: unauthenticated
x-mcp: false
responses:
  "200":
    description: The skill.
    content: {text/markdown: {schema: {type: string}, example: "# Tradefloor autotrade"}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
