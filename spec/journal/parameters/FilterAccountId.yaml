name: account_id
in: query
description: The same as `account`.
schema: {type: string, maxLength: 100}
