name: timeframe
in: query
required: true
description: >-
  1Min to 59Min, 1Hour to 23Hour, 1Day, 1Week, or 1, 2, 3, 4, 6 or 12 with Month. The units may be shortened to T, H,
  D, W and M. Minutes and hours count from midnight UTC.
schema: {type: string, maxLength: 10}
example: 1Min
