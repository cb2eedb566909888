description: What was tested, and how it did.
type: object
additionalProperties: false
required:
  [symbol, timeframe, source, from, to, starting_cash, final_equity, total_return, buy_and_hold_return, max_drawdown,
   sharpe, trades, win_rate, profit_factor, fees]
properties:
  symbol: {type: string, description: In the market's spelling.}
  timeframe: {$ref: Timeframe.yaml, description: The length of a bar.}
  source: {type: string, description: 'Where the prices came from: `simulated`, `imported` or `feed`.'}
  from: {type: string, format: date-time, description: When the first bar opened.}
  to: {type: string, format: date-time, description: When the last bar opened.}
  starting_cash: {type: number, description: 'In USD, unless a warning names another currency.'}
  final_equity: {type: number, description: 'In the currency of `starting_cash`.'}
  total_return: {type: number, description: As a fraction of one.}
  buy_and_hold_return: {type: number, description: 'Of the symbol over the same bars, as a fraction of one.'}
  max_drawdown: {type: number, description: 'The deepest fall from a peak, as a fraction of one.'}
  sharpe: {type: [number, 'null'], description: The annualised Sharpe ratio. Null if equity never moved.}
  trades: {type: integer, description: A count of closed positions.}
  win_rate: {type: [number, 'null'], description: As a fraction of one. Null with no trades.}
  profit_factor: {type: [number, 'null'], description: The ratio of gains to losses. Null with no losses.}
  fees: {type: number, description: 'In the currency of `starting_cash`.'}
examples:
  - symbol: BTC/USDT
    timeframe: 1d
    source: simulated
    from: '2026-01-01T00:00:00.000Z'
    to: '2026-02-28T00:00:00.000Z'
    starting_cash: 10000
    final_equity: 10420
    total_return: 0.042
    buy_and_hold_return: 0.031
    max_drawdown: 0.018
    sharpe: 1.4
    trades: 1
    win_rate: 1
    profit_factor: null
    fees: 20
