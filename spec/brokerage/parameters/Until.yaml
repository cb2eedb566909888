name: until
in: query
description: Only what came before this time. A date is its midnight in UTC.
schema: {$ref: ../schemas/DateOrTime.yaml}
