value:
  data:
    - id: b96dcd02-281f-4767-869a-97f8df9711b1
      eventId: f84f8532-ed4b-4ac5-8345-227493d262f8
      status: delivered
      attempts: 1
      responseStatus: 200
      error: null
      nextAttemptAt: null
  nextCursor: null
