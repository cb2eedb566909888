description: What the server sends on the stream of order events.
discriminator:
  propertyName: stream
  mapping:
    authorization: ./TradingAuthorization.yaml
    listening: ./TradingListening.yaml
    trade_updates: ./TradingEvent.yaml
    error: ./TradingError.yaml
oneOf:
  - $ref: TradingAuthorization.yaml
  - $ref: TradingListening.yaml
  - $ref: TradingEvent.yaml
  - $ref: TradingError.yaml
