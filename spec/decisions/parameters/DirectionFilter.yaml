name: direction
in: query
description: The direction called.
schema: {$ref: ../schemas/Direction.yaml}
