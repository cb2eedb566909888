description: The trade's tags.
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
          required: [trade_number, tags]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            tags: {type: array, items: {$ref: ../schemas/Tag.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
