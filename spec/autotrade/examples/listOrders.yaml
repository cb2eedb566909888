value:
  data:
    - id: 1f6f1c58-42db-4401-84f6-58fa782ab218
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      type: buy
      subType: null
      status: active
      parentId: null
      positionThesisId: 90755635-7caa-496a-8a5e-986bcac5343b
      placedBy: user
      payload:
        type: buy
        amount: {type: absolute_usd, amount: 50}
        trigger: {type: absolute, value: 0.48, operator: lte}
        execution: {}
      triggerPriceUsd: 0.48
      fill: null
      executionSummary: null
      executionMessage: null
      expiresAt: null
      createdAt: "2026-03-02T14:36:00.000Z"
      updatedAt: "2026-03-02T14:56:00.000Z"
    - id: dcfbb066-0175-40c0-8dbd-8d047eb92b93
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      type: sell
      subType: stop_loss
      status: active
      parentId: b8bbdf89-36f3-4572-8dcf-32788dd571eb
      positionThesisId: 90755635-7caa-496a-8a5e-986bcac5343b
      placedBy: user
      payload:
        type: sell
        amount: {type: relative, percentage: 100}
        trigger: {type: relative, value: 10, trigger: price, operator: drop}
      triggerPriceUsd: 0.5102082
      fill: null
      executionSummary: null
      executionMessage: null
      expiresAt: null
      createdAt: "2026-03-02T14:35:00.000Z"
      updatedAt: "2026-03-02T14:35:00.000Z"
    - id: bbcc7111-aed7-447d-8e0e-7440a200f8b8
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      type: sell
      subType: take_profit
      status: active
      parentId: b8bbdf89-36f3-4572-8dcf-32788dd571eb
      positionThesisId: 90755635-7caa-496a-8a5e-986bcac5343b
      placedBy: user
      payload:
        type: sell
        amount: {type: relative, percentage: 50}
        trigger: {type: relative, value: 20, trigger: price, operator: rise}
      triggerPriceUsd: 0.6802776
      fill: null
      executionSummary: null
      executionMessage: null
      expiresAt: null
      createdAt: "2026-03-02T14:35:00.000Z"
      updatedAt: "2026-03-02T14:35:00.000Z"
    - id: b8bbdf89-36f3-4572-8dcf-32788dd571eb
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      type: buy
      subType: null
      status: fulfilled
      parentId: null
      positionThesisId: 90755635-7caa-496a-8a5e-986bcac5343b
      placedBy: user
      payload:
        type: buy
        amount: {type: absolute_usd, amount: 100}
        trigger: {type: absolute, value: 0, trigger: price, operator: gte}
        execution: {}
      triggerPriceUsd: 0
      fill:
        priceUsd: 0.566898
        quantity: "176.398576"
        usdValue: "99.999999937248"
        feeUsd: "0"
        txSignature: HtbuLrkp8rahiL6phhVpYw5vhCcAvkyEtNMwZMWpA65SXZhJ217Y6Yik8RapT9RxvEtrRXvS48g1Y8R1Qc8in8g
        source: simulated
        filledAt: "2026-03-02T14:35:00.000Z"
        priceAsOf: "2026-03-02T14:35:00.000Z"
      executionSummary: null
      executionMessage: null
      expiresAt: "2026-03-02T16:35:00.000Z"
      createdAt: "2026-03-02T14:35:00.000Z"
      updatedAt: "2026-03-02T14:35:00.000Z"
  meta: {page: 1, pageSize: 25, total: 4, pages: 1}
