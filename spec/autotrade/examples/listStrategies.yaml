value:
  data:
    - id: 0779cdc4-d530-4af8-8700-d4aeba77c5cf
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      name: Blue chips
      description: null
      dataSources: null
      assetClassSettings: null
      strategy: VALUE INVESTOR
      allocation: {majors: 80, stables: 20}
      instructions: null
      customTickers: null
      warnings: []
      isPublic: true
      createdAt: "2026-03-02T18:07:00.000Z"
      updatedAt: "2026-03-02T18:07:00.000Z"
  meta: {page: 1, pageSize: 25, total: 1, pages: 1}
