name: workspaceId
in: path
required: true
description: The workspace's id.
schema: {$ref: ../schemas/Id.yaml}
