name: to
in: query
description: The last day or moment, included. A date alone covers that whole day.
schema: {type: string, maxLength: 64}
