name: asof
in: query
description: A date, or `-`. It changes nothing, since no symbol is ever renamed.
schema: {type: string, pattern: '^(\d{4}-\d\d-\d\d|-)$'}
