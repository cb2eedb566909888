operationId: listProtocolResponses
summary: List responses
description: Responses without their answers, newest first. `from` and `to` apply to `completed_at`.
tags: [Protocols]
security: [{bearerKey: [read:protocols]}, {headerKey: [read:protocols]}]
parameters:
  - {$ref: ../../parameters/ProtocolId.yaml}
  - {$ref: ../../parameters/FilterFrom.yaml}
  - {$ref: ../../parameters/FilterTo.yaml}
  - name: trade_number
    in: query
    description: Only responses on this trade or on its source.
    schema: {$ref: ../../schemas/TradeNumber.yaml}
  - name: status
    in: query
    description: Which responses to list.
    schema: {type: string, enum: [completed, draft, all], default: completed}
  - {$ref: ../../parameters/ShortLimit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/ProtocolResponsePage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
