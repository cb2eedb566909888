type: object
additionalProperties: false
required:
  - order_uid
  - market
  - symbol
  - side
  - order_type
  - qty
  - limit_price
  - fill_price
  - fill_value
  - status
  - note
  - source
  - paper
  - created_at
  - filled_at
properties:
  order_uid: {type: string, examples: [9d1c7a52e0b84f6aa3c5d7e9f1b2c4d6]}
  market: {type: string, examples: [Crypto]}
  symbol: {type: string, examples: [BTC/USDT]}
  side: {type: string, enum: [buy, sell]}
  order_type: {type: string, enum: [market, limit]}
  qty: {type: number, examples: [0.01]}
  limit_price: {type: [number, "null"], examples: [65000]}
  fill_price: {type: [number, "null"], examples: [64210.5]}
  fill_value: {type: [number, "null"], examples: [642.105]}
  status: {type: string, enum: [filled, open, rejected, cancelled]}
  note: {type: string, examples: [""]}
  source: {$ref: Source.yaml}
  paper: {type: boolean, const: true}
  created_at: {$ref: Time.yaml}
  filled_at: {oneOf: [{$ref: Time.yaml}, {type: "null"}]}
