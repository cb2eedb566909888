description: How an account trades. The manual's page on fill rules explains each term.
type: object
additionalProperties: false
properties:
  cash:
    description: >-
      Sets the balance in USD, and turns the cash check on. Null turns the check off. Autotrade has deposits instead,
      and refuses it.
    type: [number, 'null']
    minimum: 0
    maximum: 1000000000000
  fee_bps:
    description: >-
      The fee, in hundredths of a percent of each fill's value. Null for the vendor's own fees: on `/brokerage` that is
      nothing for stocks, and for crypto 15 as a maker and 25 as a taker; elsewhere it is nothing.
    type: [number, 'null']
    minimum: 0
    maximum: 5000
  slippage_bps:
    description: How far market and stop orders fill against the trader, in hundredths of a percent of the price.
    type: number
    minimum: 0
    maximum: 5000
  volume_share:
    description: >-
      The fraction of a bar's volume that the account may take. The rest waits for later bars. Null for no limit.
    type: [number, 'null']
    minimum: 0
    maximum: 1
  hours:
    description: >-
      If true, orders wait while the market is closed or its data has ended. If false, they take the latest price and
      say how old it is.
    type: boolean
examples: [{cash: 100000, fee_bps: 5, slippage_bps: 2, volume_share: 0.1, hours: true}]
