name: cursor
in: query
description: "`nextCursor` from an earlier page."
schema: {type: string, maxLength: 200}
