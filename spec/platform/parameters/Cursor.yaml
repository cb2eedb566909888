name: cursor
in: query
description: The `next_cursor` of the page before.
schema: {type: string, maxLength: 200}
