type: string
enum: [owner, admin, member, viewer]
