type: array
description: >-
  What the server sends on a market data stream. An answer to the client is alone in its frame. In MessagePack, each `t`
  is a timestamp extension.
minItems: 1
items:
  discriminator:
    propertyName: T
    mapping:
      success: ./MarketSuccess.yaml
      error: ./MarketError.yaml
      subscription: ./MarketSubscription.yaml
      b: ./MarketBar.yaml
      d: ./MarketBar.yaml
      t: ./MarketTrade.yaml
      q: ./MarketQuote.yaml
      o: ./MarketOrderbook.yaml
      s: ./MarketStatus.yaml
  oneOf:
    - $ref: MarketSuccess.yaml
    - $ref: MarketError.yaml
    - $ref: MarketSubscription.yaml
    - $ref: MarketBar.yaml
    - $ref: MarketTrade.yaml
    - $ref: MarketQuote.yaml
    - $ref: MarketOrderbook.yaml
    - $ref: MarketStatus.yaml
