value:
  data:
    conversationId: 12a59084-2500-4b7d-8ca9-367f26d2f21b
    agentType: market-analyst
    title: Is JUP overbought?
    status: active
    agentActive: true
    processing: true
    createdAt: "2026-03-02T17:56:00.000Z"
    updatedAt: "2026-03-02T17:56:00.000Z"
