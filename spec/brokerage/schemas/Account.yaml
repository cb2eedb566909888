description: The account, at the latest prices. Money is in USD, to the cent.
type: object
additionalProperties: false
required:
  [id, account_number, status, crypto_status, currency, cash, equity, portfolio_value, last_equity, balance_asof,
   long_market_value, short_market_value, position_market_value, multiplier, buying_power, regt_buying_power,
   non_marginable_buying_power, daytrading_buying_power, initial_margin, maintenance_margin, last_maintenance_margin,
   sma, accrued_fees, daytrade_count, pattern_day_trader, shorting_enabled, trade_suspended_by_user, trading_blocked,
   transfers_blocked, account_blocked, options_trading_level, created_at]
properties:
  id: {type: string, format: uuid, description: The id of the account.}
  account_number: {type: string, description: '`PA` and ten characters.'}
  status: {type: string, const: ACTIVE, description: A paper account is always active.}
  crypto_status: {type: string, const: ACTIVE, description: Crypto trading is always active.}
  currency: {type: string, const: USD, description: What its money is in.}
  cash: {type: string, description: In USD. Negative when it has borrowed.}
  equity: {type: string, description: 'Cash and the value of all positions, in USD.'}
  portfolio_value: {type: string, description: 'The same as `equity`.'}
  last_equity:
    description: Equity at the last trading day's close, in USD, with any later change to the `cash` term.
    type: string
  balance_asof: {type: string, format: date, description: 'The day of `last_equity`.'}
  long_market_value: {type: string, description: In USD.}
  short_market_value: {type: string, description: 'In USD, and never positive.'}
  position_market_value: {type: string, description: 'Long and short value added up without their signs, in USD.'}
  multiplier: {type: string, description: '2 with equity of 2,000 USD or more, unless the settings say 1.'}
  buying_power:
    description: What it can spend on stocks, in USD, once open orders have reserved theirs.
    type: string
  regt_buying_power: {type: string, description: 'The same as `buying_power`.'}
  non_marginable_buying_power: {type: string, description: 'What it can spend on crypto, in USD.'}
  daytrading_buying_power: {type: string, description: 'Always 0: no account is a pattern day trader.'}
  initial_margin: {type: string, description: 'What stocks and the open orders for them tie up, in USD.'}
  maintenance_margin:
    description: The equity that its stocks require, in USD. No margin call follows from it.
    type: string
  last_maintenance_margin: {type: string, description: The same at the last trading day's close.}
  sma: {type: string, description: 'Always 0: no special memorandum account is kept.'}
  accrued_fees: {type: string, description: 'Always 0: fees are paid with each fill.'}
  daytrade_count: {type: integer, const: 0, description: Day trades are not counted.}
  pattern_day_trader: {type: boolean, const: false, description: No account is one.}
  shorting_enabled: {type: boolean, description: Whether it may sell stocks short.}
  trade_suspended_by_user: {type: boolean, description: 'The setting `suspend_trade`.'}
  trading_blocked: {type: boolean, const: false, description: The broker never blocks trading.}
  transfers_blocked: {type: boolean, const: false, description: The broker never blocks transfers.}
  account_blocked: {type: boolean, const: false, description: The broker never blocks the account.}
  options_trading_level: {type: integer, const: 0, description: Options are not traded.}
  created_at: {type: string, format: date-time, description: When its user was made.}
examples:
  - id: 3f6a9c1d-82e4-4b57-a0d3-6c1e5b9f7a24
    account_number: PA3F6A9C1D82
    status: ACTIVE
    crypto_status: ACTIVE
    currency: USD
    cash: '97600'
    equity: '100016.3'
    portfolio_value: '100016.3'
    last_equity: '100000'
    balance_asof: '2026-02-27'
    long_market_value: '2416.3'
    short_market_value: '0'
    position_market_value: '2416.3'
    multiplier: '2'
    buying_power: '197616.3'
    regt_buying_power: '197616.3'
    non_marginable_buying_power: '98808.15'
    daytrading_buying_power: '0'
    initial_margin: '1208.15'
    maintenance_margin: '724.89'
    last_maintenance_margin: '0'
    sma: '0'
    accrued_fees: '0'
    daytrade_count: 0
    pattern_day_trader: false
    shorting_enabled: true
    trade_suspended_by_user: false
    trading_blocked: false
    transfers_blocked: false
    account_blocked: false
    options_trading_level: 0
    created_at: '2026-02-20T09:00:00.000Z'
