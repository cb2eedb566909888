operationId: matchSignals
summary: Find signals by description
description: >-
  Use it to turn an idea into signal names, then read each signal for its parameters. It compares words, with no
  model.
tags: [Signals]
security: [{key: []}, {login: []}]
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        required: [description]
        properties:
          description: {type: string, minLength: 1, maxLength: 2000, description: "The idea, in English."}
          top_k:
            type: integer
            minimum: 1
            maximum: 100
            default: 5
            description: How many matches to give, at most.
          similarity_threshold:
            type: number
            minimum: 0
            maximum: 1
            default: 0.5
            description: The least score to accept, from 0 to 1.
        examples:
          - {description: RSI is oversold}
responses:
  "200":
    description: The matches.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [query, top_k, similarity_threshold, matches]
          properties:
            query: {type: string, examples: [RSI is oversold], description: The description that was sent.}
            top_k: {type: integer, examples: [5], description: How many matches were asked for.}
            similarity_threshold:
              type: number
              examples: [0.5]
              description: The least score that was asked for, from 0 to 1.
            matches:
              type: array
              description: The best first.
              items:
                type: object
                additionalProperties: false
                required: [signal_name, description, similarity_score]
                properties:
                  signal_name: {type: string, examples: [rsi_oversold], description: For a rule's `name`.}
                  description: {type: string, examples: [RSI is below the threshold.], description: When it holds.}
                  similarity_score: {type: number, examples: [0.93], description: From 0 to 1. Rare words weigh most.}
        examples: {typical: {$ref: ../../examples/matchSignals.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
