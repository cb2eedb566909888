description: "The trade's fills: entries, then exits, each by `sort_order`."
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
          required: [trade_number, executions]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            executions: {type: array, items: {$ref: ../schemas/Execution.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
