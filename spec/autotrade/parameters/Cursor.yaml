name: cursor
in: query
description: The `nextCursor` of the page before.
schema: {type: string, maxLength: 200}
