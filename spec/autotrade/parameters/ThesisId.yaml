name: thesisId
in: path
required: true
description: The position's id.
schema: {$ref: ../schemas/Id.yaml}
example: 90755635-7caa-496a-8a5e-986bcac5343b
