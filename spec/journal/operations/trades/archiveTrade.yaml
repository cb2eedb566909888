operationId: archiveTrade
summary: Archive a trade
description: Hides the trade. It can be restored for 30 days, and is then purged.
tags: [Trades]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}]
x-idempotency: optional
x-mcp:
  everyday: true
  use: Use it to remove a trade that was logged by mistake.
parameters:
  - {$ref: ../../parameters/TradeNumber.yaml}
  - {$ref: ../../parameters/IncludingCopies.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
responses:
  "204":
    description: The trade is archived.
    headers:
      X-Trades-Archived: {description: "How many trades were archived, copies included.", schema: {type: integer}}
      X-Copies-Archived: {description: How many copies were archived with their source., schema: {type: integer}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
