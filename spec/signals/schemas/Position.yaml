type: object
additionalProperties: false
required: [id, account_id, strategy_id, asset, open, entry_price, position_size, cost, entry_timestamp]
properties:
  id: {type: string, description: "The strategy's id, then the position's number within it."}
  account_id: {type: string, description: "The same as `strategy_id`, since each strategy has its own account."}
  strategy_id: {type: string, description: The strategy's id.}
  asset: {type: string, description: "The symbol that is traded, as the strategy names it."}
  open: {type: boolean, description: False once it has closed.}
  entry_price: {type: number, description: "The entry's fill, in the quote currency."}
  position_size: {type: number, description: "The size, in units of the asset."}
  cost:
    type: number
    description: The cash that the entry tied up, in USD, or in the quote currency if that has no dollar rate.
  entry_timestamp: {type: string, format: date-time, description: The open of the bar that held the entry.}
  stop_loss_price:
    type: [number, 'null']
    description: Its stop, in the quote currency. Null if it was not recorded.
  take_profit_price:
    type: [number, 'null']
    description: Its target, in the quote currency. Null if it was not recorded.
  exit_price: {type: number, description: "The exit's fill, in the quote currency, once closed."}
  exit_reason: {type: string, description: Once closed.}
  exit_timestamp: {type: string, format: date-time, description: Once closed.}
  value_at_close:
    type: number
    description: Its size times the exit price, in the quote currency and with no point value, once closed.
