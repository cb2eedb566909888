name: loc
in: path
required: true
description: The vendor's venue. All give the same prices.
schema: {type: string, enum: [us, us-1, us-2, eu-1, bs-1]}
example: us
