description: The trade's confirmation answers.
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
          required: [trade_number, confirmations]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            confirmations: {type: array, items: {$ref: ../schemas/TradeConfirmation.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
