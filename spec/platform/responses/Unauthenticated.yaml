description: The credential is missing, wrong or expired.
content:
  application/problem+json:
    schema: {$ref: ../schemas/Problem.yaml}
    example:
      type: about:blank
      title: Unauthorized
      status: 401
      detail: No credential was sent.
      request_id: 0b0e7c0a-52a4-4b55-9f0c-6f1f4a3c2d19
