name: perspective_type
in: query
description: The approach's perspective.
schema: {$ref: ../schemas/Perspective.yaml}
