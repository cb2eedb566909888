name: screenshot_id
in: path
description: The screenshot's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 9
