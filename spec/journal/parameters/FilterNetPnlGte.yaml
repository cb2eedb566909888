name: net_pnl_gte
in: query
description: The same as `pnl_min`.
schema: {$ref: ../schemas/Amount.yaml}
