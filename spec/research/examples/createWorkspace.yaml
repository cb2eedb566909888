value:
  id: 3b1906b0-786d-4998-888d-44154da79407
  name: Swing desk
  slug: swing-desk-3b1906b0
  role: owner
  tier: pro
  createdAt: "2026-07-31T09:30:00.000Z"
