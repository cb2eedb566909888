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
    - id: 997831dc-e1a9-46a8-8235-d4d3b0c2498f
      walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
      orderId: null
      txType: deposit
      fromToken: null
      toToken: So11111111111111111111111111111111111111112
      txAmount: null
      toAmount: "5000000000"
      counterparty: null
      txSignature: 3n2iVhW3irLPnFLAYLAT5gn29SaSbjETZZrbSEs7a2LXeLuLPncr1cz5icvwrGWPuzAwRKEKf39PmKqo3k8CLyfG
      priceUsd: 357.70845
      usdValue: "1788.54225"
      solValue: "5"
      feeInLamports: 0
      source: simulated
      createdAt: "2026-03-02T14:32:00.000Z"
      updatedAt: "2026-03-02T14:32:00.000Z"
  nextCursor: null
