name: workspaceId
in: path
required: true
description: The workspace's id.
schema: {$ref: ../schemas/Id.yaml}
example: 9f8d6872-be84-4ec7-86f9-7d8644909dcf
