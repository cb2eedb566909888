value:
  data:
    user:
      id: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      signupWalletId: b9a4faea-52d2-48a7-87f6-7ee97c634bee
      provider: siwx
      createdAt: "2026-03-02T14:30:00.000Z"
    wallets:
      - id: b9a4faea-52d2-48a7-87f6-7ee97c634bee
        address: 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
        chain: solana
        type: signup
      - id: 20c949f1-e025-4f76-855b-9cd1de926d3a
        address: HPHuPcfgeGxwsPpRMPV2Dwcjth6d8JWAuD4Wh2kokLDy
        chain: solana
        type: milo
    apiKey: mk_live_EXAMPLE4fQ9xKd2b7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga
