name: analysisRunId
in: path
required: true
description: The analysis run's id.
schema: {$ref: ../schemas/Id.yaml}
example: 7169998c-28d9-4200-8964-ddd89657a5b4
