description: What a client sends on the stream of order events.
discriminator:
  propertyName: action
  mapping:
    auth: ./StreamAuth.yaml
    authenticate: ./TradingAuthenticate.yaml
    listen: ./TradingListen.yaml
oneOf:
  - $ref: StreamAuth.yaml
  - $ref: TradingAuthenticate.yaml
  - $ref: TradingListen.yaml
