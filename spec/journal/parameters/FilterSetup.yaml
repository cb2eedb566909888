name: setup
in: query
description: A setup's name, in any case.
schema: {type: string, maxLength: 255}
