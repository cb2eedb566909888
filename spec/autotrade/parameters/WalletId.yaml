name: walletId
in: path
required: true
description: One of the caller's wallets.
schema: {$ref: ../schemas/Id.yaml}
