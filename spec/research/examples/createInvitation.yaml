value: {code: 7hQ2xVb9LmR4tZk1NpW8cYd3FgJ6sAe0, role: viewer, expiresAt: "2026-08-07T09:30:00.000Z"}
