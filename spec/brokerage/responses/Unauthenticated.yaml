description: The key is missing, unknown, revoked or expired.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example: {code: 40110000, message: 'No credential was sent. Send an API key in apca-api-secret-key.'}
