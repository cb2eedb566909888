description: "`idempotency_conflict`, `duplicate_name`, `category_has_tags` or `conflict`."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error: {code: idempotency_conflict, message: This Idempotency-Key was used for a different request.}
      meta: {request_id: req_5d1c07be92f4a6e3}
