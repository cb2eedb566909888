name: blockId
in: path
required: true
description: The block's id.
schema: {$ref: ../schemas/Id.yaml}
