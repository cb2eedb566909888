name: direction
in: query
description: Only long or only short trades.
schema: {$ref: ../schemas/Direction.yaml}
