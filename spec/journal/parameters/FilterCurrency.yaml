name: currency
in: query
description: Only accounts in this currency.
schema: {$ref: ../schemas/Currency.yaml}
