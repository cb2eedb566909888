value:
  code: 0
  message: created
  data:
    strategy_id: 1
    strategy:
      id: 1
      strategy_name: Trend follower
      strategy_type: IndicatorStrategy
      market_category: Crypto
      symbol: BTC/USDT
      timeframe: 4H
      status: stopped
      initial_capital: 1000
      leverage: 1
      market_type: swap
      strategy_mode: signal
      execution_mode: signal
      created_at: "2026-04-06T09:00:00.000Z"
      updated_at: "2026-04-06T09:00:00.000Z"
