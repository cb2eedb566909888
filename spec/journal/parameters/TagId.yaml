name: tag_id
in: path
description: The tag's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 7
