value:
  data:
    - id: 9f8d6872-be84-4ec7-86f9-7d8644909dcf
      name: Personal
      slug: personal-9f8d6872
      role: owner
      tier: pro
      createdAt: "2026-07-22T09:30:00.000Z"
    - id: 3b1906b0-786d-4998-888d-44154da79407
      name: Swing desk
      slug: swing-desk-3b1906b0
      role: owner
      tier: pro
      createdAt: "2026-07-31T09:30:00.000Z"
