operationId: listTags
summary: List tags
description: Your tags, oldest first.
tags: [Tags]
security: [{bearerKey: [read:tags]}, {headerKey: [read:tags]}]
x-mcp:
  everyday: true
  use: Use it for the ids that `replace_trade_tags` takes.
parameters:
  - {name: category_id, in: query, description: Only this category's tags., schema: {$ref: ../../schemas/Id.yaml}}
  - {name: type, in: query, description: Only tags of this type., schema: {$ref: ../../schemas/TagType.yaml}}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/TagPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
