description: "`validation_error`: the request breaks the contract or names something that is not yours."
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      ok: false
      error:
        code: validation_error
        message: confidence_level must be at most 10.
        details: {fields: {confidence_level: must be at most 10}}
      meta: {request_id: req_5d1c07be92f4a6e3}
