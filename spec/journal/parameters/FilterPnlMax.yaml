name: pnl_max
in: query
description: The highest net P&L, included.
schema: {$ref: ../schemas/Amount.yaml}
