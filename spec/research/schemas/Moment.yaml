type: [number, string]
description: Epoch milliseconds or seconds, an ISO date or time, a span before the end (`30d`, `2w`, `6m`, `1y`), `ytd`,
  `now` or `inception`.
minimum: 0
maximum: 4000000000000
maxLength: 40
examples: [6m]
