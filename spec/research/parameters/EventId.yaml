name: eventId
in: path
required: true
description: The event's id.
schema: {$ref: ../schemas/Id.yaml}
example: f84f8532-ed4b-4ac5-8345-227493d262f8
