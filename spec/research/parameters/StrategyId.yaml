name: strategyId
in: path
required: true
description: The strategy's id.
schema: {$ref: ../schemas/Id.yaml}
example: 225530da-ee54-4829-8b11-1c829e01909a
