type: string
enum: [active, pending, not_active]
