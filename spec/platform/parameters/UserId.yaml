name: userId
in: path
required: true
description: The user's id, or `me` with a login token. A login token reaches only its own user.
schema: {type: string, pattern: '^(me|[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12})$'}
example: me
