description: The request is not valid.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error:
        code: VALIDATION_ERROR
        category: input_invalid
        message: agent_id is required.
        suggestion: Correct agent_id and send the request again.
