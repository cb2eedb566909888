value:
  data:
    - id: 93680e6b-05d1-4d2c-850d-d2917d25515d
      name: Stops compared
      notes: The wider stop trades less.
      backtestIds: [657f997b-e6d8-4af7-8393-aa14fe257a40]
      backtestCount: 1
      createdAt: "2026-07-22T09:32:00.000Z"
      updatedAt: "2026-07-22T09:33:00.000Z"
  pagination: {page: 1, limit: 20, total: 1, totalPages: 1}
