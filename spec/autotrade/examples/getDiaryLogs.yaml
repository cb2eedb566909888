value:
  data:
    - id: 34e22f0e-3898-4e4a-858a-e8ba85f33b14
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      log: Buying $279.80 of WETH at the latest price, stop loss 8%.
      thoughts: >-
        It is below its share of the allocation (4h simulated bars: close 3614.26, ema12 3610.11, ema26 3544.95). Its
        target is 20% of $1399.03, and $839.43 of cash is free.
      tokenAddress: 7vfCXTUXx5WJV5JADk17DUJ4ksgau7utNKj4b963voxs
      orderId: 4c801b56-3f7b-47d9-8723-b72ec9fdeb20
      figures:
        close: 3614.26068
        ema12: 3610.108366
        ema26: 3544.951539
        cashUsd: 839.434901
        amountUsd: 279.8
        equityUsd: 1399.033871
        targetPercent: 20
        stopLossPercent: 8
      source: simulated
      createdAt: "2026-03-02T18:13:00.000Z"
    - id: 00763936-ba83-40a6-8240-ffc17dba7e01
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      log: Buying $279.80 of WBTC at the latest price, stop loss 8%.
      thoughts: >-
        It is below its share of the allocation (4h simulated bars: close 120737, ema12 120293, ema26 117634). Its
        target is 20% of $1399.03, and $1119.23 of cash is free.
      tokenAddress: 3NZ9JMVBmGAqocybic2c7LQCJScmgsAZ6vQqTDzcqmJh
      orderId: b78a9342-0232-4a7d-8429-0cda59dca047
      figures:
        close: 120737.025
        ema12: 120292.74
        ema26: 117633.7405
        cashUsd: 1119.233872
        amountUsd: 279.8
        equityUsd: 1399.033872
        targetPercent: 20
        stopLossPercent: 8
      source: simulated
      createdAt: "2026-03-02T18:13:00.000Z"
    - id: c0627251-f0bc-4569-825d-b5d1a1c67a97
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      log: Buying $279.80 of SOL at the latest price, stop loss 8%.
      thoughts: >-
        It is below its share of the allocation (4h simulated bars: close 353.066, ema12 352.356, ema26 346.81). Its
        target is 20% of $1399.03, and $1399.03 of cash is free.
      tokenAddress: So11111111111111111111111111111111111111112
      orderId: 395fab12-d3fd-4150-8fd1-3ac72c274105
      figures:
        close: 353.06587
        ema12: 352.3555169
        ema26: 346.8101964
        cashUsd: 1399.033872
        amountUsd: 279.8
        equityUsd: 1399.033872
        targetPercent: 20
        stopLossPercent: 8
      source: simulated
      createdAt: "2026-03-02T18:13:00.000Z"
    - id: 8afd9b38-04c2-4cee-8fd9-dd59d1d4ca28
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      log: Swapped 3.668928351 SOL for $1301.61 of USDC.
      thoughts: Positions are sized and paid for in USDC. SOL was at $354.76.
      tokenAddress: So11111111111111111111111111111111111111112
      orderId: null
      figures: {close: 354.7649, quantity: 3.668928351, amountUsd: 1301.606999}
      source: simulated
      createdAt: "2026-03-02T18:13:00.000Z"
    - {id: 851e29c3-09cf-4857-8ec5-c00e4abafe7e, userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917, log: Switched on.,
       thoughts: "SWING TRADER at conservative risk. Targets: SOL 20%, WBTC 20%, WETH 20%; the rest in USDC.",
       tokenAddress: null, orderId: null, figures: {}, source: null, createdAt: "2026-03-02T18:08:00.000Z"}
  meta: {page: 1, pageSize: 25, total: 5, pages: 1}
