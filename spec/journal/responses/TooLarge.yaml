description: "`request_too_large`, or `limit_reached` for a screenshot cap or the storage quota."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: request_too_large, message: The body is larger than 1 MB.}
      meta: {request_id: req_5d1c07be92f4a6e3}
