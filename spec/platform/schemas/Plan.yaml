type: string
description: '`unlimited` lifts quotas and rate limits.'
enum: [free, pro, unlimited]
