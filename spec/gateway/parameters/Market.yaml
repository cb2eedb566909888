name: market
in: query
required: true
description: The market.
schema: {$ref: ../schemas/Market.yaml}
