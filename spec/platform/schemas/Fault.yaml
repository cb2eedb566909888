type: string
description: |
  `latency` delays the call. `rate_limited` and `server_error` answer 429 and 500 in the vendor's envelope, and the
  operation does not run. `drop_reply` runs and commits it, then hangs up.
enum: [latency, rate_limited, server_error, drop_reply]
