operationId: getSkill
summary: Download the skill
description: Instructions that teach an agent the loop, with this server's URL.
tags: [Public]
security: []
responses:
  "200":
    description: The skill.
    content: {text/markdown: {schema: {type: string}, example: "# Tradefloor decisions"}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
