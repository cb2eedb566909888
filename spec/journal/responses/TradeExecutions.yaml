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
            executions:
              type: array
              description: Entries, then exits.
              items: {$ref: ../schemas/Execution.yaml}
              examples:
                - - execution_id: 301
                    type: entry
                    price: 5704.5
                    quantity: 3
                    execution_time: "2026-03-17T13:42:10Z"
                    sort_order: 0
                  - execution_id: 302
                    type: exit
                    price: 5696.5
                    quantity: 3
                    execution_time: "2026-03-17T13:58:40Z"
                    sort_order: 0
        meta: {$ref: ../schemas/Meta.yaml}
