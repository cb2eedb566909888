description: The new copies.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true}
        data:
          type: object
          additionalProperties: false
          required: [source_trade_number, trades]
          properties:
            source_trade_number: {$ref: ../schemas/TradeNumber.yaml}
            trades: {type: array, items: {$ref: ../schemas/TradeSummary.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
