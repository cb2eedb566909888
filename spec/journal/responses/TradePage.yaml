description: A page of trades.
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
          required: [trades, count]
          properties:
            trades: {type: array, items: {$ref: ../schemas/TradeSummary.yaml}}
            count: {$ref: ../schemas/Count.yaml}
        meta: {$ref: ../schemas/CursorMeta.yaml}
