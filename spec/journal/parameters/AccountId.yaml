name: account_id
in: path
description: The account's id.
required: true
schema: {$ref: ../schemas/Id.yaml}
example: 12
