name: response_id
in: path
description: The response's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 77
