type: object
additionalProperties: false
required: [api, id, name, symbol]
properties:
  api: {type: string, description: The API that runs it.}
  id: {type: string, description: "Its id in that API. For an auto-trader, its wallet's."}
  name: {type: string, description: The strategy's name.}
  symbol: {type: [string, 'null'], description: "Null for an auto-trader, which trades several."}
examples:
  - {api: gateway, id: '12', name: Golden cross, symbol: BTC/USDT}
