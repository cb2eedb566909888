description: "`unauthorized`, `key_revoked` or `key_expired`."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: unauthorized, message: The API key is not known.}
      meta: {request_id: req_5d1c07be92f4a6e3}
