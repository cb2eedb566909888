name: protocol_id
in: path
description: The protocol's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 5
