name: comparisonSetId
in: path
required: true
description: The comparison set's id.
schema: {$ref: ../schemas/Id.yaml}
example: 93680e6b-05d1-4d2c-850d-d2917d25515d
