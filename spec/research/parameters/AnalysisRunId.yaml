name: analysisRunId
in: path
required: true
description: The analysis run's id.
schema: {$ref: ../schemas/Id.yaml}
