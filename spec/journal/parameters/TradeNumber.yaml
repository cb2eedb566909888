name: trade_number
in: path
description: The trade's number in your journal.
required: true
schema: {$ref: ../schemas/TradeNumber.yaml}
example: 41
