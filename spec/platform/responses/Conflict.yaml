description: The request clashes with the present state.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Conflict
      status: 409
      detail: A user with this email already exists.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
