name: emotion_id
in: path
description: The custom emotion's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 3
