name: memberId
in: path
required: true
description: The member's user id.
schema: {$ref: ../schemas/Id.yaml}
