name: marketId
in: path
required: true
description: The prediction market's id.
schema: {type: string, maxLength: 200}
example: rain-on-launch-day
