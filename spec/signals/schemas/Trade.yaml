type: object
additionalProperties: false
required:
  [id, asset, outcome, profit_loss, profit_loss_pct, fees, entry_price, exit_price, position_size, exit_reason,
   opened_at, closed_at]
properties:
  id: {type: string, description: That of its position.}
  account_id: {type: string, description: Of a paper trade.}
  strategy_name: {type: string, description: The strategy's name.}
  asset: {type: string, description: "The symbol that is traded, as the strategy names it."}
  outcome: {type: string, enum: [win, loss], description: A trade that made exactly nothing is a `loss`.}
  profit_loss: {type: number, description: "Net of fees, in USD, or in the quote currency if that has no dollar rate."}
  profit_loss_pct: {type: number, description: As a fraction of the cost.}
  fees: {type: number, description: "Of the entry and the exit, in the currency of `profit_loss`."}
  entry_price: {type: number, description: "The entry's fill, in the quote currency."}
  exit_price: {type: number, description: "The exit's fill, in the quote currency."}
  position_size: {type: number, description: "The size, in units of the asset."}
  exit_reason:
    type: string
    enum: [TP, SL, SIGNAL, TIME, END]
    description: The target, the stop, an exit signal or a time limit. `END` is the end of the run, or anything else.
  opened_at: {type: string, format: date-time, description: The open of the bar that held the fill.}
  closed_at: {type: string, format: date-time, description: Likewise.}
  position_id: {type: string, description: The same as `id`.}
  beginning_balance:
    description: >-
      `ending_balance` less this trade's profit, in the same currency. Absent for trades from before it was recorded.
    type: number
  ending_balance:
    type: number
    description: The starting balance plus all closed profit once this trade closed, in the currency of `profit_loss`.
examples:
  - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742-7
    asset: ETH
    outcome: win
    profit_loss: 297
    profit_loss_pct: 0.09
    fees: 0
    entry_price: 3000
    exit_price: 3270
    position_size: 1.1
    exit_reason: TP
    opened_at: '2026-03-04T19:00:00Z'
    closed_at: '2026-03-06T08:00:00Z'
