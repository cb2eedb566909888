description: The settings to change. One that is null counts as left out.
type: object
additionalProperties: false
properties:
  no_shorting: {type: boolean, description: Refuses short sales.}
  suspend_trade: {type: boolean, description: Refuses new orders.}
  fractional_trading: {type: boolean, description: 'Allows fractions of a share, and orders for stocks in USD.'}
  max_margin_multiplier:
    description: The most that the account's `multiplier` may be. 4 has the effect of 2.
    type: string
    enum: ['1', '2', '4']
  trade_confirm_email: {type: string, enum: [all, none], description: 'It is kept, and changes nothing here.'}
  dtbp_check: {type: string, enum: [both, entry, exit], description: 'It is kept, and changes nothing here.'}
  pdt_check: {type: string, enum: [both, entry, exit], description: 'It is kept, and changes nothing here.'}
  ptp_no_exception_entry: {type: boolean, description: 'It is kept, and changes nothing here.'}
  disable_overnight_trading: {type: boolean, description: 'It is kept, and changes nothing here.'}
  max_options_trading_level:
    description: A level from 0 to 3. It is kept, and changes nothing here.
    type: integer
    minimum: 0
    maximum: 3
examples:
  - {no_shorting: true}
