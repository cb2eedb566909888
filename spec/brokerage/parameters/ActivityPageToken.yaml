name: page_token
in: query
description: The `id` of the last activity of the page before.
schema: {type: string, maxLength: 100}
