description: The trade, and whether a change spread to other trades.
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
          required: [trade, propagated]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
            propagated: {type: boolean}
        meta: {$ref: ../schemas/Meta.yaml}
