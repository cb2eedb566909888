description: The fields to change; null clears one. Date, symbol, direction and P&L cannot be changed.
type: object
additionalProperties: false
minProperties: 1
properties:
  sl_price: {$ref: Level.yaml, description: "The stop, in the instrument's quote currency or points. Null for none."}
  tp_price: {$ref: Level.yaml, description: "The target, in the instrument's quote currency or points. Null for none."}
  strategy_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of one of your strategies that is open to the trade's account.
  setup_id:
    type: [integer, "null"]
    minimum: 1
    maximum: 9007199254740991
    description: The id of a setup of that strategy.
  trade_quality_grade: {$ref: Grade.yaml}
  emotional_state: {type: [string, "null"], maxLength: 50, description: A name from `GET /emotions`.}
  market_condition: {$ref: MarketCondition.yaml}
  trading_session: {$ref: TradingSession.yaml}
  volume: {$ref: Volume.yaml}
  news_events: {$ref: Note.yaml, description: "News that bore on the trade, as plain text."}
  bias: {$ref: Bias.yaml}
  confidence_level:
    type: [integer, "null"]
    minimum: 1
    maximum: 10
    description: How sure the trader was, from 1 to 10.
  setup_quality:
    type: [string, "null"]
    maxLength: 100
    description: The trader's own word for how good the setup was.
  exit_type: {$ref: ExitType.yaml}
  thought_process: {$ref: Note.yaml, description: "Why the trade was taken, as plain text."}
  mistakes_made: {$ref: Note.yaml, description: "What went wrong, as plain text."}
  learning_notes: {$ref: Note.yaml, description: "What to do differently, as plain text."}
  general_notes: {$ref: Note.yaml, description: "Anything else about the trade, as plain text."}
examples: [{trade_quality_grade: A, learning_notes: The second push had no volume behind it.}]
