name: copy_group_id
in: path
description: The copy group's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 3
