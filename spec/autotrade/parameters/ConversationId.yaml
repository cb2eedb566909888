name: conversationId
in: path
required: true
description: The conversation's id.
schema: {$ref: ../schemas/Id.yaml}
example: 12a59084-2500-4b7d-8ca9-367f26d2f21b
