description: What came back from the arena.
type: object
additionalProperties: false
required: [arenaUserId, custodyWalletId, custodyWalletAddress, recipientWalletAddress, transferTxs]
properties:
  arenaUserId: {$ref: ./Id.yaml, description: The deployment's id.}
  custodyWalletId: {$ref: ./Id.yaml, description: The id of the wallet that trades in the arena.}
  custodyWalletAddress: {$ref: ./Address.yaml, description: That wallet's address.}
  recipientWalletAddress: {$ref: ./Address.yaml, description: The trading wallet's address.}
  transferTxs: {type: array, description: One transfer for each token that it held., items: {$ref: ./Returned.yaml}}
