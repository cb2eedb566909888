type: object
additionalProperties: false
required: [arenaUserId, custodyWalletId, custodyWalletAddress, fundingTxSignature, strategyId]
properties:
  arenaUserId: {$ref: ./Id.yaml}
  custodyWalletId: {$ref: ./Id.yaml}
  custodyWalletAddress: {$ref: ./Address.yaml}
  fundingTxSignature: {$ref: ./Signature.yaml}
  strategyId: {$ref: ./Id.yaml}
