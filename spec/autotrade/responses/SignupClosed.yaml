description: The operator has closed sign-up.
content:
  application/json:
    schema: {$ref: ../schemas/Error.yaml}
    example:
      error: {code: error, message: 'Sign-up is turned off on this server. Ask the operator for an account.'}
