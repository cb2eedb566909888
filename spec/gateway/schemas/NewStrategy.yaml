type: object
examples:
  - strategy_name: Trend follower
    strategy_code: |
      fast = SMA(close, params.get('fast', 10))
      slow = SMA(close, 30)
      df['buy'] = CROSSOVER(fast, slow)
      df['sell'] = CROSSUNDER(fast, slow)
    trading_config: {symbol: BTC/USDT, timeframe: 4H}
additionalProperties: false
required: [strategy_name]
properties:
  strategy_name:
    type: string
    minLength: 1
    maxLength: 200
    description: What lists and the journal call it.
    examples: [Trend follower]
  strategy_type: {type: string, maxLength: 50, examples: [IndicatorStrategy], description: "Stored, with no effect."}
  market_category: {$ref: Market.yaml}
  execution_mode:
    type: string
    maxLength: 50
    description: Stored only. Every strategy trades on paper.
    examples: [signal]
  strategy_mode: {type: string, maxLength: 50, examples: [signal], description: "Stored, with no effect."}
  strategy_code:
    type: string
    maxLength: 65536
    description: A script, as for a backtest.
    examples:
      - |
        fast = SMA(close, params.get('fast', 10))
        slow = SMA(close, 30)
        df['buy'] = CROSSOVER(fast, slow)
        df['sell'] = CROSSUNDER(fast, slow)
  indicator_config:
    type: object
    description: "`indicator_code` in it, or the code that `indicator_id` names just then, stands in for `strategy_code`."
    additionalProperties: true
    maxProperties: 100
    examples: [{indicator_name: Cross}]
  exchange_config:
    type: object
    description: Stored with secret-named values masked, and never used.
    additionalProperties: true
    maxProperties: 100
    examples: [{}]
  notification_config:
    type: object
    description: Stored with secret-named values masked, and never used.
    additionalProperties: true
    maxProperties: 100
    examples: [{}]
  trading_config: {$ref: TradingConfig.yaml, description: "What it trades, and on what terms."}
  status:
    type: string
    enum: [stopped, running]
    description: Ignored; a new strategy is always stopped.
