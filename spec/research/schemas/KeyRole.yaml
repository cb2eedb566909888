description: A `viewer` key can only read, whatever its scopes.
type: string
enum: [member, viewer]
