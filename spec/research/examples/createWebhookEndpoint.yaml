value:
  endpoint:
    id: c157fac3-c514-4c16-8317-145aa616da8b
    url: https://hooks.example.com/signals
    eventTypes: [strategy.condition.satisfied]
    description: null
    status: active
    createdAt: "2026-07-22T09:34:00.000Z"
    updatedAt: "2026-07-22T09:34:00.000Z"
  secret: whsec_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF
