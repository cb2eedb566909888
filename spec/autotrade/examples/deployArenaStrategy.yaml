value:
  data:
    arenaUserId: 3bd858fd-bd4b-44d1-8ac5-2b13fe0e8d20
    custodyWalletId: 398b65de-92c2-4fcc-8722-c2b4779ecb92
    custodyWalletAddress: B3TVGXmD9VyHQnakK7Dv4mcXf2ohbcX5HekAf4Zrbsfw
    fundingTxSignature: 2TiJoW9rzwEYe5f8UEGSEZpMyoYpGBRiQLibsrPpjiN8j6XogD1hfpMayCqBsgKtRecWhZQQDrTz27vtfdv2oFx6
    strategyId: 0779cdc4-d530-4af8-8700-d4aeba77c5cf
