operationId: replaceTradeTags
summary: Replace a trade's tags
description: >-
  Replaces the tags of this trade alone, not of its copies. Ids that are not yours are listed in
  `details.unknown_tag_ids`.
tags: [Trades]
security: [{bearerKey: [write:tags]}, {headerKey: [write:tags]}]
x-idempotency: optional
x-mcp:
  everyday: true
  use: Take the ids from `list_tags`, and send the tags that the trade keeps too.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/TagSet.yaml}}
responses:
  "200": {$ref: ../../responses/TradeTags.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
