name: orderId
in: path
required: true
description: The order's id.
schema: {$ref: ../schemas/Id.yaml}
