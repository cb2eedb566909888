name: market
in: query
required: true
description: The market that the symbol trades in.
schema: {$ref: ../schemas/Market.yaml}
example: Crypto
