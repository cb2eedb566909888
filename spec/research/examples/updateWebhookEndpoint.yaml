value:
  id: c157fac3-c514-4c16-8317-145aa616da8b
  url: https://hooks.example.com/signals
  eventTypes: [strategy.condition.satisfied]
  description: null
  status: disabled
  createdAt: "2026-07-22T09:34:00.000Z"
  updatedAt: "2026-07-31T09:30:00.000Z"
