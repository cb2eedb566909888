name: monitorId
in: path
required: true
description: The monitor's id.
schema: {$ref: ../schemas/Id.yaml}
