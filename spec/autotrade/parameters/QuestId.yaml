name: questId
in: path
required: true
description: The quest's id.
schema: {$ref: ../schemas/Id.yaml}
example: 63aa8cb9-e055-4a9f-866b-f94ce6a7fb1d
