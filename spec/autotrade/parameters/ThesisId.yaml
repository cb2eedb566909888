name: thesisId
in: path
required: true
description: The position's id.
schema: {$ref: ../schemas/Id.yaml}
