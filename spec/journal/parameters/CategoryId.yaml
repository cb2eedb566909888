name: category_id
in: path
description: The tag category's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 2
