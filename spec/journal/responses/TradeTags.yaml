description: The trade's tags.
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
          description: The trade's tags.
          additionalProperties: false
          required: [trade_number, tags]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            tags:
              type: array
              description: In the order sent. The first is the trade's `top_tag`.
              items: {$ref: ../schemas/Tag.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
