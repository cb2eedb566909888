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
  - filled_qty
  - fee
  - status
  - note
  - source
  - paper
  - created_at
  - filled_at
  - price_as_of
properties:
  order_uid: {type: string, description: 32 hexadecimal digits., examples: [9d1c7a52e0b84f6aa3c5d7e9f1b2c4d6]}
  market: {type: string, description: The symbol's market., examples: [Crypto]}
  symbol: {type: string, description: In the market's own spelling., examples: [BTC/USDT]}
  side: {type: string, enum: [buy, sell], description: A sell of what is not held opens a short.}
  order_type: {type: string, enum: [market, limit], description: A limit order waits for its price.}
  qty: {type: number, description: "In shares, coins, contracts or units of the base currency.", examples: [0.01]}
  limit_price: {type: [number, "null"], description: In the quote currency., examples: [65000]}
  fill_price: {type: [number, "null"], description: "The average of its fills, in the quote currency.", examples: [64210.5]}
  fill_value:
    type: [number, "null"]
    description: "`fill_price` times `filled_qty`, in the quote currency and with no point value."
    examples: [642.105]
  filled_qty:
    type: number
    description: In the units of `qty`, and less than it while the account's `volume_share` holds it back.
    examples: [0.01]
  fee: {type: number, description: "Of its fills, in USD, or in the quote currency where that has no rate.", examples: [0]}
  status: {type: string, enum: [filled, open, rejected, cancelled], description: An order that is partly filled is `open`.}
  note: {type: string, description: "What it waits for, why it ended, or how old the price that it got was.", examples: [""]}
  source: {$ref: Source.yaml}
  paper: {type: boolean, const: true, description: All money is paper money.}
  created_at: {$ref: Time.yaml, description: When it was placed.}
  filled_at: {description: The time of its latest fill., oneOf: [{$ref: Time.yaml}, {type: "null"}]}
  price_as_of: {description: The close of the bar that priced that fill., oneOf: [{$ref: Time.yaml}, {type: "null"}]}
