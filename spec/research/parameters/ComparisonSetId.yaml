name: comparisonSetId
in: path
required: true
description: The comparison set's id.
schema: {$ref: ../schemas/Id.yaml}
