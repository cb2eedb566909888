description: It does not exist, or belongs to another user.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Not Found
      status: 404
      detail: There is no such user.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
