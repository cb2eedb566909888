name: monitorId
in: path
required: true
description: The monitor's id.
schema: {$ref: ../schemas/Id.yaml}
example: 5946377a-5d56-4f1f-86a2-2f947a77c33e
