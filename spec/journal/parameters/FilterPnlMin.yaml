name: pnl_min
in: query
description: The lowest net P&L, included.
schema: {$ref: ../schemas/Amount.yaml}
