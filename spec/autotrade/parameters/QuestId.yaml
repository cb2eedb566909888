name: questId
in: path
required: true
description: The quest's id.
schema: {$ref: ../schemas/Id.yaml}
