description: A page of accounts.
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
          description: A page of accounts.
          additionalProperties: false
          required: [accounts, count, total_count, has_more]
          properties:
            accounts: {type: array, description: Oldest first., items: {$ref: ../schemas/Account.yaml}}
            count: {$ref: ../schemas/Count.yaml, description: How many rows this page holds.}
            total_count: {$ref: ../schemas/Count.yaml, description: "How many rows there are, on all pages."}
            has_more: {type: boolean, description: Whether another page follows., examples: [false]}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
    example:
      ok: true
      data:
        accounts:
          - account_id: 12
            name: Main
            currency: USD
            account_type: live
            broker_key: tradovate
            breakeven_offset_low: -5
            breakeven_offset_high: 5
            is_archived: false
            created_at: "2026-03-17T20:05:00Z"
            updated_at: "2026-03-17T20:05:00Z"
          - account_id: 13
            name: Evaluation 50K
            currency: USD
            account_type: trading_combine
            broker_key: null
            breakeven_offset_low: 0
            breakeven_offset_high: 0
            is_archived: false
            created_at: "2026-03-17T20:05:00Z"
            updated_at: "2026-03-17T20:05:00Z"
        count: 2
        total_count: 2
        has_more: false
      meta:
        request_id: req_5d1c07be92f4a6e3
        rate_limit:
          tier: pro
          limit: 300
          remaining: 288
          reset_at: "2026-03-17T20:06:00Z"
          user_ceiling: 900
          user_remaining: 888
        total_count: 2
        has_more: false
