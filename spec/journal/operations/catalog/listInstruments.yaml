operationId: listInstruments
summary: List instruments
description: Futures and forex specifications. A trade may use any symbol, listed or not.
tags: [Catalogue]
security: [{bearerKey: []}, {headerKey: []}]
parameters:
  - {name: asset_type, in: query, description: Only this asset type., schema: {$ref: ../../schemas/AssetType.yaml}}
  - name: exchange
    in: query
    description: The whole exchange name, in any case.
    schema: {type: string, maxLength: 50}
  - name: search
    in: query
    description: Part of a symbol or name, in any case.
    schema: {type: string, maxLength: 100}
  - {$ref: ../../parameters/CatalogLimit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/InstrumentPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
