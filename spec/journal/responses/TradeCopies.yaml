description: The new copies.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true, description: True in every reply that is not an error.}
        data:
          type: object
          description: The new copies.
          additionalProperties: false
          required: [source_trade_number, trades]
          properties:
            source_trade_number: {$ref: ../schemas/TradeNumber.yaml}
            trades:
              type: array
              description: One for each account that was copied to.
              items: {$ref: ../schemas/TradeSummary.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
