name: feed
in: query
description: >-
  `sip` and `iex` give the same prices. `delayed_sip` gives them as they were 15 minutes ago.
schema: {type: string, enum: [sip, iex, delayed_sip], default: sip}
