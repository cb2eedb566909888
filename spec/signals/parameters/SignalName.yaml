name: name
in: path
required: true
description: The signal's name.
schema: {type: string, maxLength: 100}
example: is_above_sma
