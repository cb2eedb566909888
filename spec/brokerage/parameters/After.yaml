name: after
in: query
description: Only what came after this time. A date is its midnight in UTC.
schema: {$ref: ../schemas/DateOrTime.yaml}
