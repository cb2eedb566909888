description: The fields to change; null clears one. Date, symbol, direction and P&L cannot be changed.
type: object
additionalProperties: false
minProperties: 1
properties:
  sl_price: {$ref: Level.yaml}
  tp_price: {$ref: Level.yaml}
  strategy_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: One of your strategies that is open to the trade's account.
  setup_id: {type: [integer, "null"], minimum: 1, maximum: 9007199254740991, description: A setup of that strategy.}
  trade_quality_grade: {$ref: Grade.yaml}
  emotional_state: {type: [string, "null"], maxLength: 50, description: A name from `GET /emotions`.}
  market_condition: {$ref: MarketCondition.yaml}
  trading_session: {$ref: TradingSession.yaml}
  volume: {$ref: Volume.yaml}
  news_events: {$ref: Note.yaml}
  bias: {$ref: Bias.yaml}
  confidence_level: {type: [integer, "null"], minimum: 1, maximum: 10}
  setup_quality: {type: [string, "null"], maxLength: 100}
  exit_type: {$ref: ExitType.yaml}
  thought_process: {$ref: Note.yaml}
  mistakes_made: {$ref: Note.yaml}
  learning_notes: {$ref: Note.yaml}
  general_notes: {$ref: Note.yaml}
examples: [{trade_quality_grade: A, learning_notes: The second push had no volume behind it.}]
