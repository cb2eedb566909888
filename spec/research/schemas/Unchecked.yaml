type: object
description: Any other object is taken too, so that its faults come back as issues.
additionalProperties: true
