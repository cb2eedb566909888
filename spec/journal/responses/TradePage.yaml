description: A page of trades.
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
          description: A page of trades.
          additionalProperties: false
          required: [trades, count]
          properties:
            trades:
              type: array
              description: Newest first, by `trade_date`.
              items: {$ref: ../schemas/TradeSummary.yaml}
            count: {$ref: ../schemas/Count.yaml, description: How many rows this page holds.}
        meta: {$ref: ../schemas/CursorMeta.yaml}
    examples: {typical: {$ref: ../examples/listTrades.yaml}}
