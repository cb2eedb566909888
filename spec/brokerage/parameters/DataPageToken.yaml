name: page_token
in: query
description: The `next_page_token` of the page before. Keep the other parameters, though `limit` may change.
schema: {type: string, maxLength: 300}
