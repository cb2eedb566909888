type: object
additionalProperties: false
required:
  - id
  - strategy_name
  - strategy_type
  - market_category
  - symbol
  - timeframe
  - status
  - initial_capital
  - leverage
  - market_type
  - strategy_mode
  - execution_mode
  - created_at
  - updated_at
  - strategy_code
  - indicator_config
  - exchange_config
  - notification_config
  - trading_config
  - note
  - paper
properties:
  id: {type: integer, examples: [7]}
  strategy_name: {type: string, examples: [Trend follower]}
  strategy_type: {type: string, examples: [IndicatorStrategy]}
  market_category: {type: string, examples: [Crypto]}
  symbol: {type: [string, "null"], examples: [BTC/USDT]}
  timeframe: {$ref: Timeframe.yaml}
  status: {type: string, enum: [stopped, running]}
  initial_capital: {type: number, examples: [1000]}
  leverage: {type: number, examples: [1]}
  market_type: {type: string, examples: [swap]}
  strategy_mode: {type: string, examples: [signal]}
  execution_mode: {type: string, examples: [signal]}
  created_at: {$ref: Time.yaml}
  updated_at: {$ref: Time.yaml}
  strategy_code:
    type: string
    examples:
      - |
        fast = SMA(close, params.get('fast', 10))
        slow = SMA(close, 30)
        df['buy'] = CROSSOVER(fast, slow)
        df['sell'] = CROSSUNDER(fast, slow)
  indicator_config:
    type: object
    description: As given.
    additionalProperties: true
    maxProperties: 100
    examples: [{}]
  exchange_config:
    type: object
    description: Secrets masked.
    additionalProperties: true
    maxProperties: 100
    examples: [{}]
  notification_config:
    type: object
    description: Secrets masked.
    additionalProperties: true
    maxProperties: 100
    examples: [{}]
  trading_config: {$ref: TradingConfig.yaml}
  note:
    type: [string, "null"]
    description: Why a running strategy is not trading.
    examples: ["The strategy has no strategy_code, so it places no trades."]
  paper:
    type: [object, "null"]
    description: The latest paper run.
    additionalProperties: false
    required: [source, equity, balance, closed_trades, positions]
    properties:
      source: {$ref: Source.yaml}
      equity: {type: number, examples: [1042.5]}
      balance: {type: number, examples: [1010.2]}
      closed_trades: {type: integer, examples: [3]}
      positions:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [side, quantity, entry_price, opened_at]
          properties:
            side: {type: string, enum: [long, short]}
            quantity: {type: number, examples: [0.015]}
            entry_price: {type: number, examples: [64210.5]}
            opened_at: {$ref: Time.yaml}
