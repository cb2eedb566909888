description: The curve, in date order.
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
          description: The curve, in date order.
          additionalProperties: false
          required: [range, equity_curve]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            equity_curve:
              type: array
              description: A point for each day and currency with realised P&L, oldest first.
              items: {$ref: ../schemas/EquityPoint.yaml}
            hint:
              type: string
              description: Present when the default range holds no trades and another would.
              examples: [Send range=all for older trades.]
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getEquityCurve.yaml}}
