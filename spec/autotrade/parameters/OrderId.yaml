name: orderId
in: path
required: true
description: The order's id.
schema: {$ref: ../schemas/Id.yaml}
example: 1f6f1c58-42db-4401-84f6-58fa782ab218
