operationId: listProtocols
summary: List protocols
description: Your protocols with their section and item counts, oldest first.
tags: [Protocols]
security: [{bearerKey: [read:protocols]}, {headerKey: [read:protocols]}]
parameters:
  - name: type
    in: query
    description: Only protocols of this type.
    schema: {$ref: ../../schemas/ProtocolType.yaml}
  - name: active_only
    in: query
    description: Leave out inactive protocols.
    schema: {type: boolean, default: false}
  - {$ref: ../../parameters/Limit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/ProtocolPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
