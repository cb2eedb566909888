description: A strategy that trades in the arena.
type: object
additionalProperties: false
required: [arenaUserId, custodyWalletId, custodyWalletAddress, fundingTxSignature, strategyId]
properties:
  arenaUserId: {$ref: ./Id.yaml, description: The deployment's id.}
  custodyWalletId: {$ref: ./Id.yaml, description: The id of the wallet that trades in the arena.}
  custodyWalletAddress: {$ref: ./Address.yaml, description: That wallet's address.}
  fundingTxSignature: {$ref: ./Signature.yaml, description: The signature of the transfer of 1 SOL to it.}
  strategyId: {$ref: ./Id.yaml, description: The id of the strategy whose snapshot it trades.}
