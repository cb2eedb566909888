description: Owners and admins manage members and keys. The keys of a viewer can only read.
type: string
enum: [owner, admin, member, viewer]
