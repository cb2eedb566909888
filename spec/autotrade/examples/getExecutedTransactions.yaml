value:
  data:
    - id: eb97b3e0-35b9-4a89-8271-a27cb227b0c7
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      orderId: b8bbdf89-36f3-4572-8dcf-32788dd571eb
      txType: buy
      fromToken: So11111111111111111111111111111111111111112
      toToken: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      txAmount: "281071649"
      toAmount: "176398576"
      counterparty: null
      txSignature: HtbuLrkp8rahiL6phhVpYw5vhCcAvkyEtNMwZMWpA65SXZhJ217Y6Yik8RapT9RxvEtrRXvS48g1Y8R1Qc8in8g
      priceUsd: 0.566898
      usdValue: "99.999999937248"
      solValue: "0.281071648"
      feeInLamports: 0
      source: simulated
      createdAt: "2026-03-02T14:35:00.000Z"
      updatedAt: "2026-03-02T14:35:00.000Z"
  nextCursor: null
