value:
  id: 466a677f-c3d2-4596-8586-278ed64470e1
  email: analyst@example.com
  role: admin
  joinedAt: "2026-07-31T09:30:00.000Z"
