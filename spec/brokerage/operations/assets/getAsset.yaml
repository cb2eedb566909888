operationId: getAsset
summary: Get an asset
description: Finds a stock or a pair by its symbol, in any case, or by its id.
tags: [Assets]
security: [{secretKey: []}]
x-mcp:
  use: Use it to check a symbol. `get_stock_snapshots` or `get_crypto_snapshots` then gives its price.
parameters:
  - name: symbol_or_asset_id
    in: path
    required: true
    x-slash: true
    description: A symbol or an id. A pair may be written `BTC/USD`, `BTC%2FUSD` or `BTCUSD`.
    schema: {type: string, maxLength: 100}
    example: AAPL
responses:
  '200':
    description: The asset.
    content:
      application/json:
        schema: {$ref: ../../schemas/Asset.yaml}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
