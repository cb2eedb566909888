name: strategyId
in: path
required: true
description: The strategy's id.
schema: {$ref: ../schemas/Id.yaml}
example: 0779cdc4-d530-4af8-8700-d4aeba77c5cf
