description: The trade, and whether a change spread to other trades.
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
          description: The trade, and whether a change spread to other trades.
          additionalProperties: false
          required: [trade, propagated]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
            propagated:
              type: boolean
              description: True if a strategy, setup or grade was also written to its source or its copies.
              examples: [false]
        meta: {$ref: ../schemas/Meta.yaml}
