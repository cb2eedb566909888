name: memberId
in: path
required: true
description: The member's user id.
schema: {$ref: ../schemas/Id.yaml}
example: 466a677f-c3d2-4596-8586-278ed64470e1
