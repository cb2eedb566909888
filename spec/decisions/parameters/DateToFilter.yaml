name: date_to
in: query
description: The last UTC day of submission, or the last instant as an RFC 3339 date-time.
schema: {type: string, examples: [2026-05-18]}
