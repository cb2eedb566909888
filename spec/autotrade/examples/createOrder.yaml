value:
  data:
    id: b8bbdf89-36f3-4572-8dcf-32788dd571eb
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
      execution: {}
      amount: {type: absolute_usd, amount: 100}
      trigger: {type: absolute, trigger: price, operator: gte, value: 0}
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
    dependants:
      - type: take_profit
        order:
          id: bbcc7111-aed7-447d-8e0e-7440a200f8b8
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
            trigger: {type: relative, trigger: price, operator: rise, value: 20}
          triggerPriceUsd: 0.6802776
          fill: null
          executionSummary: null
          executionMessage: null
          expiresAt: null
          createdAt: "2026-03-02T14:35:00.000Z"
          updatedAt: "2026-03-02T14:35:00.000Z"
      - type: stop_loss
        order:
          id: dcfbb066-0175-40c0-8dbd-8d047eb92b93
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
            trigger: {type: relative, trigger: price, operator: drop, value: 10}
          triggerPriceUsd: 0.5102082
          fill: null
          executionSummary: null
          executionMessage: null
          expiresAt: null
          createdAt: "2026-03-02T14:35:00.000Z"
          updatedAt: "2026-03-02T14:35:00.000Z"
    data:
      id: b8bbdf89-36f3-4572-8dcf-32788dd571eb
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
        execution: {}
        amount: {type: absolute_usd, amount: 100}
        trigger: {type: absolute, trigger: price, operator: gte, value: 0}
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
      dependants:
        - type: take_profit
          order:
            id: bbcc7111-aed7-447d-8e0e-7440a200f8b8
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
              trigger: {type: relative, trigger: price, operator: rise, value: 20}
            triggerPriceUsd: 0.6802776
            fill: null
            executionSummary: null
            executionMessage: null
            expiresAt: null
            createdAt: "2026-03-02T14:35:00.000Z"
            updatedAt: "2026-03-02T14:35:00.000Z"
        - type: stop_loss
          order:
            id: dcfbb066-0175-40c0-8dbd-8d047eb92b93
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
              trigger: {type: relative, trigger: price, operator: drop, value: 10}
            triggerPriceUsd: 0.5102082
            fill: null
            executionSummary: null
            executionMessage: null
            expiresAt: null
            createdAt: "2026-03-02T14:35:00.000Z"
            updatedAt: "2026-03-02T14:35:00.000Z"
