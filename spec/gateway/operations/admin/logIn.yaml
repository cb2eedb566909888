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
            description: The user's password.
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
            code: {type: integer, const: 1, description: "1 on success, unlike every other route."}
            msg: {type: string, description: "The outcome, for people.", examples: [Login successful]}
            data:
              type: object
              description: The session.
              additionalProperties: false
              required: [token, userinfo]
              properties:
                token:
                  type: string
                  description: A login token, sent as a bearer token to the admin routes.
                  examples: [eyJhbGciOiJIUzI1NiJ9.e30.c2ln]
                userinfo:
                  type: object
                  description: Who logged in.
                  additionalProperties: false
                  required: [id, username, role]
                  properties:
                    id:
                      type: string
                      description: The user's id.
                      examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]
                    username:
                      type: string
                      description: The email, as it was sent.
                      examples: [ada@example.com]
                    role: {type: string, enum: [admin], description: Each user is the admin of their own tenant.}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
