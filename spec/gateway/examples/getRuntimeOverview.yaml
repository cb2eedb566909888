value:
  code: 0
  message: ok
  data:
    counts:
      strategies_total: 1
      running_total: 1
      running_live: 0
      running_signal_mode: 1
      positions: 1
      pending_orders: 1
      agent_paper_orders: 2
    unrealized_pnl: 48.28
    running_strategies:
      - id: 1
        name: Trend follower
        type: IndicatorStrategy
        market: Crypto
        execution_mode: signal
        symbol: BTC/USDT
        timeframe: 4H
        market_type: swap
        initial_capital: 1000
        updated_at: "2026-04-06T09:05:00.000Z"
