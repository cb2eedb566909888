name: userId
in: path
required: true
description: The caller's own id, from `/me`.
schema: {$ref: ../schemas/Id.yaml}
example: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
