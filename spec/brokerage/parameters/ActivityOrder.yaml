name: order_id
in: query
description: Only the fills and fees of this order.
schema: {type: string, format: uuid}
