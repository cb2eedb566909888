description: "`pending` until a buy fills, `active` while tokens are held, and then `not_active`."
type: string
enum: [active, pending, not_active]
