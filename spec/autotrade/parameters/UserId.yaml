name: userId
in: path
required: true
description: The caller's own id, from `/me`.
schema: {$ref: ../schemas/Id.yaml}
