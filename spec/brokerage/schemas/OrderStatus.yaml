description: >-
  `accepted` waits for the market to open, and `new` is in the market. `held` is a leg that waits for its entry, or a
  stop that stands behind its target. The last five are final.
type: string
enum: [accepted, new, held, partially_filled, filled, canceled, expired, replaced, rejected]
