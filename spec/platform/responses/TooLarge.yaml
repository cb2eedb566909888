description: The body is over its limit.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Payload Too Large
      status: 413
      detail: The body is larger than the limit of 1048576 bytes.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
