name: date
in: query
description: Only this day, in UTC.
schema: {$ref: ../schemas/DateOrTime.yaml}
