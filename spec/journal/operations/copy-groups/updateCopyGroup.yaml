operationId: updateCopyGroup
summary: Edit a copy group
description: Changes the fields that are sent.
tags: [Copy groups]
security: [{bearerKey: [write:copy_groups]}, {headerKey: [write:copy_groups]}]
x-idempotency: optional
parameters:
  - {$ref: ../../parameters/CopyGroupId.yaml}
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    application/json: {schema: {$ref: ../../schemas/CopyGroupPatch.yaml}}
responses:
  "200": {$ref: ../../responses/CopyGroup.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
