value:
  data:
    - strategy: 0779cdc4-d530-4af8-8700-d4aeba77c5cf
      strategyName: Blue chips
      ownerUserId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      ownerUsername: trader-7b1e4c52
      pnl: 0.337161
      returnPct: 0.095038
      winRate: 1
      accountValue: 355.102911
      arenaWalletAddress: B3TVGXmD9VyHQnakK7Dv4mcXf2ohbcX5HekAf4Zrbsfw
      currentHoldings:
        - id: 9594ce79-99a6-4e66-8790-e114fbc06808
          tokenAddress: EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v
          tokenSymbol: USDC
          chain: solana
          decimals: 6
          assetClass: stables
          totalHoldings: "355102911"
          uiAmount: "355.102911"
          tokenUSDPrice: "1"
          tokenSolPrice: "0.00321526401577794358"
          totalUSDval: "355.102911"
          totalSolval: "1.14174961163629769"
          source: null
          updatedAt: "2026-03-09T18:18:00.000Z"
  meta: {page: 1, pageSize: 25, total: 1, pages: 1}
