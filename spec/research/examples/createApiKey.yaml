value:
  id: api_key_17
  name: nightly-agent
  description: Runs the nightly sweep.
  role: member
  scopes: [workspace_read, backtests_read]
  keyPrefix: trsq_live_22d617d1
  expiresAt: null
  createdAt: "2026-07-22T09:30:00.000Z"
  apiKey: trsq_live_22d617d1_EXAMPLEL2mXc8RtY5wBn7HdJ4sGa6EuF
