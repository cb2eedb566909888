name: cursor
in: query
description: The previous page's `nextCursor`.
schema: {type: string, maxLength: 200}
