name: strategy_id
in: path
description: The strategy's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 4
