name: walletId
in: path
required: true
description: One of the caller's wallets.
schema: {$ref: ../schemas/Id.yaml}
example: 20c949f1-e025-4f76-855b-9cd1de926d3a
