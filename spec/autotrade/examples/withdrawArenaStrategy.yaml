value:
  data:
    arenaUserId: 3bd858fd-bd4b-44d1-8ac5-2b13fe0e8d20
    custodyWalletId: 398b65de-92c2-4fcc-8722-c2b4779ecb92
    custodyWalletAddress: B3TVGXmD9VyHQnakK7Dv4mcXf2ohbcX5HekAf4Zrbsfw
    recipientWalletAddress: HPHuPcfgeGxwsPpRMPV2Dwcjth6d8JWAuD4Wh2kokLDy
    transferTxs:
      - tokenAddress: EPjFWdd5AufqSSqeM2qN1xzybapC8G4wEGGkZwyTDt1v
        amount: 355.102911
        signature: 3vmwFzgHVjHrB4EeMZbzns11B2bjyf6i3x1X3VjBzbcpg6RwioRBAqgXZkXfZ5sZcwbFEQA7c2vxCJefqdqsu14L
