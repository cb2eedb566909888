operationId: listAssets
summary: List assets
description: >-
  The catalogue and every imported stock and pair. A feed may know more symbols, which work without being listed.
tags: [Assets]
security: [{secretKey: []}]
x-mcp:
  use: Use it to see what can be traded. For one symbol, `get_asset` is shorter.
parameters:
  - name: status
    in: query
    description: Every asset is `active`.
    schema: {type: string, enum: [active, inactive, all]}
  - name: asset_class
    in: query
    description: Only assets of this kind. There are no options or perpetuals.
    schema: {type: string, enum: [us_equity, crypto, us_option, crypto_perp]}
  - name: exchange
    in: query
    description: Only assets that are listed there, such as `NASDAQ`.
    schema: {type: string, maxLength: 20}
  - name: attributes
    in: query
    description: Only assets with one of these, separated by commas. No asset has any.
    schema: {type: string, maxLength: 200}
responses:
  '200':
    description: The assets, in the order of their symbols.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/Asset.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
