description: "`internal_error`: nothing was written."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: internal_error, message: The server could not complete the request.}
      meta: {request_id: req_5d1c07be92f4a6e3}
