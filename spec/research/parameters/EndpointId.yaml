name: endpointId
in: path
required: true
description: The endpoint's id.
schema: {$ref: ../schemas/Id.yaml}
