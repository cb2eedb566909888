type: string
enum: [member, viewer]
