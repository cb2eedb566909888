type: object
additionalProperties: false
required: [statusCode, message, error, errorCode, path, publicAgent]
properties:
  statusCode: {type: integer, examples: [400]}
  message: {type: string, examples: [name is required.]}
  error: {type: string, examples: [Bad Request]}
  errorCode: {type: string, examples: [validation_failed]}
  path: {type: string, examples: [/public/v1/strategies]}
  issues: {type: array, items: {$ref: Issue.yaml}}
  publicAgent:
    type: object
    description: The same refusal, with advice for an agent.
    additionalProperties: false
    required: [code, category, severity, retryable, title, explanation, nextSteps, links]
    properties:
      code: {type: string, examples: [validation_failed]}
      category:
        type: string
        enum: [validation, auth, permission, plan, usage, rate_limit, runtime, transient]
      severity: {type: string, enum: [blocker]}
      retryable: {type: boolean}
      title: {type: string, examples: [Bad Request]}
      explanation: {type: string, examples: [name is required.]}
      nextSteps:
        type: array
        items: {type: string, examples: ["Mend each issue, then send the request again."]}
      links:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [rel, label, href]
          properties:
            rel: {type: string, enum: [docs]}
            label: {type: string, examples: [Reference]}
            href: {type: string, examples: [/docs]}
