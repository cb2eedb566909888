name: strategyId
in: path
required: true
description: The strategy's id.
schema: {$ref: ../schemas/Id.yaml}
