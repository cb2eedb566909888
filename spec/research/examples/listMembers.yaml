value:
  data:
    - id: d520a050-7a68-4195-8286-ee8b24b6a749
      email: trader@example.com
      role: owner
      joinedAt: "2026-07-22T09:30:00.000Z"
    - id: 466a677f-c3d2-4596-8586-278ed64470e1
      email: analyst@example.com
      role: admin
      joinedAt: "2026-07-31T09:30:00.000Z"
