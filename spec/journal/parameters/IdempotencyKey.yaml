name: Idempotency-Key
in: header
description: >-
  Makes a retry safe. For 24 hours the same key and request get the first reply again, with `X-Idempotent-Replay: true`.
schema: {type: string, pattern: "^[A-Za-z0-9_-]{1,64}$"}
