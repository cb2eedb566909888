type: object
description: A US stock exchange. All keep the same hours.
additionalProperties: false
required: [acronym, mic, name, timezone]
properties:
  acronym: {type: string, description: Its short name., examples: [NYSE]}
  mic: {type: string, description: Its ISO 10383 code., examples: [XNYS]}
  name: {type: string, description: Its full name., examples: [New York Stock Exchange]}
  timezone: {type: string, description: Its IANA time zone., examples: [America/New_York]}
