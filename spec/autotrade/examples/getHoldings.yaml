value:
  data:
    - id: 2efdc3ec-45b4-4120-8d5d-8a14368ef045
      tokenAddress: So11111111111111111111111111111111111111112
      tokenSymbol: SOL
      chain: solana
      decimals: 9
      assetClass: majors
      totalHoldings: "4718928351"
      uiAmount: "4.718928351"
      tokenUSDPrice: "353.41778"
      tokenSolPrice: "1"
      totalUSDval: "1667.75318178948078"
      totalSolval: "4.718928351"
      source: simulated
      updatedAt: "2026-03-02T17:56:00.000Z"
    - id: 340acfed-0c93-420c-8703-ecfb548d77aa
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      chain: solana
      decimals: 6
      assetClass: native
      totalHoldings: "176398576"
      uiAmount: "176.398576"
      tokenUSDPrice: "0.552212"
      tokenSolPrice: "0.00156249071566235292"
      totalUSDval: "97.409410450112"
      totalSolval: "0.275621137256059953"
      source: simulated
      updatedAt: "2026-03-02T17:56:00.000Z"
