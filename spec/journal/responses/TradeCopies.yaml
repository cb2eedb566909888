description: The new copies.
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
          description: The new copies.
          additionalProperties: false
          required: [source_trade_number, trades]
          properties:
            source_trade_number: {$ref: ../schemas/TradeNumber.yaml}
            trades:
              type: array
              description: One for each account that was copied to.
              items: {$ref: ../schemas/TradeSummary.yaml}
              examples:
                - - trade_number: 42
                    trade_date: "2026-03-17T13:42:10Z"
                    realized_at: "2026-03-17T13:58:40Z"
                    symbol: MES
                    asset_type: futures
                    direction: short
                    quantity: 6
                    gross_pnl: 240
                    fees: 7.44
                    net_pnl: 232.56
                    account: {account_id: 13, name: Evaluation 50K, currency: USD}
                    grade: B
                    strategy: Opening range
                    setup: Failed breakout
                    top_tag: null
                    is_copy: true
                    is_archived: false
        meta: {$ref: ../schemas/Meta.yaml}
