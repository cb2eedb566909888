name: net_pnl_lte
in: query
description: The same as `pnl_max`.
schema: {$ref: ../schemas/Amount.yaml}
