description: A date, or an RFC 3339 time with its offset.
anyOf: [{type: string, format: date}, {type: string, format: date-time}]
