description: What a client sends on a market data stream.
discriminator:
  propertyName: action
  mapping:
    auth: ./StreamAuth.yaml
    subscribe: ./MarketSubscribe.yaml
    unsubscribe: ./MarketSubscribe.yaml
oneOf:
  - $ref: StreamAuth.yaml
  - $ref: MarketSubscribe.yaml
