name: Idempotency-Key
in: header
description: A second call by this token with this key returns the first one's outcome, whatever its body.
schema: {type: string, minLength: 1, maxLength: 120}
