operationId: logIn
summary: Log in
description: Gives the login token that the admin routes take. Each user is the admin of their own tenant.
tags: [Admin]
security: []
x-rate-limit: login
x-mcp: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        examples: [{username: ada@example.com, password: a long passphrase}]
        additionalProperties: false
        required: [username, password]
        properties:
          username:
            type: string
            maxLength: 254
            description: The email. Also `account`.
            examples: [ada@example.com]
          password:
            type: string
            maxLength: 1024
            examples: [a long passphrase]
responses:
  "200":
    description: Logged in.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, msg, data]
          properties:
            code: {type: integer, const: 1}
            msg: {type: string, examples: [Login successful]}
            data:
              type: object
              additionalProperties: false
              required: [token, userinfo]
              properties:
                token:
                  type: string
                  examples: [eyJhbGciOiJIUzI1NiJ9.e30.c2ln]
                userinfo:
                  type: object
                  additionalProperties: false
                  required: [id, username, role]
                  properties:
                    id:
                      type: string
                      examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]
                    username:
                      type: string
                      examples: [ada@example.com]
                    role: {type: string, enum: [admin]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
