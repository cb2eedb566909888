description: The trade's confirmation answers.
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
          description: The trade's confirmation answers.
          additionalProperties: false
          required: [trade_number, confirmations]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            confirmations:
              type: array
              description: The answers as they now stand, which a source shares with its copies.
              items: {$ref: ../schemas/TradeConfirmation.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
