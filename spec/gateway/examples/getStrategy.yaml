value:
  code: 0
  message: ok
  data:
    strategy_code: |
      fast = SMA(close, params.get('fast', 10))
      slow = SMA(close, 30)
      df['buy'] = CROSSOVER(fast, slow)
      df['sell'] = CROSSUNDER(fast, slow)
    strategy_mode: signal
    strategy_name: Trend follower
    strategy_type: IndicatorStrategy
    execution_mode: signal
    trading_config: {symbol: BTC/USDT, timeframe: 4H}
    exchange_config: {}
    market_category: Crypto
    indicator_config: {}
    notification_config: {}
    id: 1
    symbol: BTC/USDT
    timeframe: 4H
    status: running
    initial_capital: 1000
    leverage: 1
    market_type: swap
    created_at: "2026-04-06T09:00:00.000Z"
    updated_at: "2026-04-06T09:05:00.000Z"
    note: null
    paper:
      source: simulated
      equity: 1050.89
      balance: 1002.61
      closed_trades: 2
      positions: [{side: long, quantity: 0.00812732, entry_price: 123362.625, opened_at: "2026-04-27T04:00:00.000Z"}]
