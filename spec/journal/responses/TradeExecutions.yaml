description: "The trade's fills: entries, then exits, each by `sort_order`."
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
          description: "The trade's fills: entries, then exits, each by `sort_order`."
          additionalProperties: false
          required: [trade_number, executions]
          properties:
            trade_number: {$ref: ../schemas/TradeNumber.yaml}
            executions: {type: array, description: "Entries, then exits.", items: {$ref: ../schemas/Execution.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
