value: {success: true, revokedAt: "2026-07-31T09:30:00.000Z"}
