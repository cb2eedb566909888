description: "`forbidden_scope`: the key lacks the operation's scope."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: forbidden_scope, message: This key lacks the scope write:trades.}
      meta: {request_id: req_5d1c07be92f4a6e3}
