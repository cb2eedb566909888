operationId: createImport
summary: Import a broker export
description: >-
  Recognises the file's layout and turns its fills into trades, flat to flat. Files may overlap and arrive in any
  order: nothing is added twice, and the trader's edits are kept. Its figures are checked against the
  file's own, and `reconciliation` says how they compare. An import is all or nothing; a bad row is reported
  with `details.line`, `details.column` and `details.cause`.
tags: [Files]
security: [{bearerKey: [write:trades]}, {headerKey: [write:trades]}, {loginToken: []}]
x-idempotency: optional
x-max-body-bytes: 52494336
x-heavy: true
x-mcp: false
parameters:
  - {$ref: ../../parameters/IdempotencyKey.yaml}
requestBody:
  required: true
  content:
    multipart/form-data: {schema: {$ref: ../../schemas/NewImport.yaml}}
responses:
  "201": {$ref: ../../responses/Import.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
