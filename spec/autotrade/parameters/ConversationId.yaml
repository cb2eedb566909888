name: conversationId
in: path
required: true
description: The conversation's id.
schema: {$ref: ../schemas/Id.yaml}
