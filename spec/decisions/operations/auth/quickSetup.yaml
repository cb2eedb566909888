operationId: quickSetup
summary: Sign up and get a key
description: Creates a user on the free plan, and their first key.
tags: [Auth]
security: []
x-rate-limit: signup
x-mcp: false
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [email, password]
        properties:
          email:
            type: string
            description: The account's email, with which it logs in.
            format: email
            maxLength: 254
            examples: [scout@example.com]
          password:
            type: string
            description: The account's password.
            minLength: 8
            maxLength: 200
            examples: [a long walk at dawn]
          agent_name:
            type: string
            description: The first key's name. It does not claim an `agent_id`.
            maxLength: 100
            pattern: \S
            examples: [pullback-scout]
        examples:
          - email: scout@example.com
            password: a long walk at dawn
            agent_name: pullback-scout
responses:
  "201":
    description: The user and the key.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [user_id, api_key, skill_url]
          properties:
            user_id:
              type: string
              description: The account's id.
              format: uuid
              examples: [7c1d3f0e-5b8a-4c57-9d26-0e4f6a9b2c11]
            api_key:
              type: string
              description: The secret, sent as a bearer token. It cannot be read again.
              examples: [ata_sk_live_4fQz8LmN2pXc7VbT1kRw9YhD3sGj6AeU]
            skill_url:
              type: string
              description: A text that teaches an agent this API.
              examples: [http://127.0.0.1:8080/decisions/api/v1/skill/latest]
  "400": {$ref: ../../responses/Invalid.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
