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
  id: {type: integer, description: The strategy's id., examples: [7]}
  strategy_name: {type: string, description: What lists and the journal call it., examples: [Trend follower]}
  strategy_type: {type: string, description: As it was sent. It has no effect., examples: [IndicatorStrategy]}
  market_category: {type: string, description: The market of its symbol., examples: [Crypto]}
  symbol:
    type: [string, "null"]
    description: In the market's own spelling. Null until one is set.
    examples: [BTC/USDT]
  timeframe: {$ref: Timeframe.yaml}
  status: {type: string, enum: [stopped, running], description: A running strategy trades on paper as the clock moves.}
  initial_capital:
    type: number
    description: What each run begins with, in USD, or in the quote currency if that has no dollar rate.
    examples: [1000]
  leverage: {type: number, description: A position's value as a multiple of the cash that it puts up., examples: [1]}
  market_type: {type: string, description: As it was sent. It has no effect., examples: [swap]}
  strategy_mode: {type: string, description: As it was sent. It has no effect., examples: [signal]}
  execution_mode: {type: string, description: As it was sent. Every strategy trades on paper., examples: [signal]}
  created_at: {$ref: Time.yaml, description: When it was made.}
  updated_at: {$ref: Time.yaml, description: "When it was last changed, started or stopped."}
  strategy_code:
    type: string
    description: Its script. Empty if it has none of its own.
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
  trading_config: {$ref: TradingConfig.yaml, description: "What it trades, and on what terms."}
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
      equity:
        type: number
        description: "`balance` plus open profit, in USD, or in the quote currency if that has no dollar rate."
        examples: [1042.5]
      balance:
        type: number
        description: >-
          Starting cash plus closed profit less fees, in USD, or in the quote currency if that has no dollar rate.
        examples: [1010.2]
      closed_trades: {type: integer, description: How many positions the run has closed., examples: [3]}
      positions:
        type: array
        description: Those that are open.
        items:
          type: object
          additionalProperties: false
          required: [side, quantity, entry_price, opened_at]
          properties:
            side: {type: string, enum: [long, short], description: A short gains when the price falls.}
            quantity:
              type: number
              description: What is still open, in units of the asset. It is never negative.
              examples: [0.015]
            entry_price: {type: number, description: "The entry's fill, in the quote currency.", examples: [64210.5]}
            opened_at: {$ref: Time.yaml, description: The open of the bar that held the entry.}
