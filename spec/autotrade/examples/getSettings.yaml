value:
  data:
    id: 20c949f1-e025-4f76-855b-9cd1de926d3a
    userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
    isActive: true
    strategy: SWING TRADER
    allocation: null
    dataSources: null
    instructions: null
    modelVersion: null
    customTickers: null
    riskTolerance: conservative
    assetClassSettings: null
    strategyId: null
    strategySync: null
    targets:
      - {tokenAddress: So11111111111111111111111111111111111111112, tokenSymbol: SOL, percentage: 20}
      - {tokenAddress: 3NZ9JMVBmGAqocybic2c7LQCJScmgsAZ6vQqTDzcqmJh, tokenSymbol: WBTC, percentage: 20}
      - {tokenAddress: 7vfCXTUXx5WJV5JADk17DUJ4ksgau7utNKj4b963voxs, tokenSymbol: WETH, percentage: 20}
    warnings: []
    createdAt: "2026-03-02T14:30:00.000Z"
    updatedAt: "2026-03-02T18:08:00.000Z"
