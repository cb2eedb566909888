name: from
in: query
description: The first day or moment, as `YYYY-MM-DD` or ISO 8601. Without an offset it is in your time zone.
schema: {type: string, maxLength: 64}
