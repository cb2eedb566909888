value:
  data:
    - conversationId: 12a59084-2500-4b7d-8ca9-367f26d2f21b
      agentType: market-analyst
      title: Is JUP overbought?
      status: active
      agentActive: true
      processing: false
      createdAt: "2026-03-02T17:56:00.000Z"
      updatedAt: "2026-03-02T17:56:00.000Z"
  meta: {page: 1, pageSize: 25, total: 1, pages: 1}
