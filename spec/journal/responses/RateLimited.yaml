description: "`rate_limited` for a rate window, or `limit_reached` for a cap of the plan."
headers:
  Retry-After: {description: Seconds until a rate window has room., schema: {type: integer}}
  X-RateLimit-Scope:
    description: The window that is full.
    schema: {type: string, enum: [key, user, key-daily, ip-preauth]}
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: rate_limited, message: Too many requests. Retry in 12 seconds.}
      meta: {request_id: req_5d1c07be92f4a6e3}
