name: experience_type
in: query
description: The kind of record.
schema: {$ref: ../schemas/ExperienceType.yaml}
