name: eventId
in: path
required: true
description: The event's id.
schema: {$ref: ../schemas/Id.yaml}
