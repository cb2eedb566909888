name: include_archived
in: query
description: Whether archived rows are included.
schema: {type: boolean, default: false}
