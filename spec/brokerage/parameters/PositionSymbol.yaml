name: symbol_or_asset_id
in: path
required: true
description: A symbol or an asset id. A pair may be written `BTCUSD` or `BTC/USD`.
schema: {type: string, maxLength: 100}
x-slash: true
example: AAPL
