name: endpointId
in: path
required: true
description: The endpoint's id.
schema: {$ref: ../schemas/Id.yaml}
example: c157fac3-c514-4c16-8317-145aa616da8b
