name: account_id
in: query
description: Each strategy is its own account, with the same id.
schema: {type: string, maxLength: 100}
