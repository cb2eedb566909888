description: An RFC 3339 time with its offset, or a date.
anyOf: [{type: string, format: date-time}, {type: string, format: date}]
