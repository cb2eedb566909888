name: result_bucket
in: query
description: The outcome.
schema:
  type: string
  enum: [strong_correct, weak_correct, weak_incorrect, strong_incorrect, pending]
