name: blockId
in: path
required: true
description: The block's id.
schema: {$ref: ../schemas/Id.yaml}
example: a0a20791-2da2-4168-812e-a11bfff3994f
