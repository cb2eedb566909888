type: object
additionalProperties: false
required: [arenaUserId, custodyWalletId, custodyWalletAddress, recipientWalletAddress, transferTxs]
properties:
  arenaUserId: {$ref: ./Id.yaml}
  custodyWalletId: {$ref: ./Id.yaml}
  custodyWalletAddress: {$ref: ./Address.yaml}
  recipientWalletAddress: {$ref: ./Address.yaml}
  transferTxs: {type: array, items: {$ref: ./Returned.yaml}}
