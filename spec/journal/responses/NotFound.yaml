description: "`not_found`: the resource does not exist, or is another user's."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: not_found, message: Trade not found.}
      meta: {request_id: req_5d1c07be92f4a6e3}
