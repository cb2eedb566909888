name: currency
in: query
description: Prices are not converted.
schema: {type: string, enum: [USD]}
