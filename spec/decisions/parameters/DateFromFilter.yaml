name: date_from
in: query
description: The first UTC day of submission, or the first instant as an RFC 3339 date-time.
schema: {type: string, examples: [2026-01-01]}
