description: The caller may not do this.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Forbidden
      status: 403
      detail: The limit of 25 active keys is reached. Revoke one.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
