name: order_id
in: path
required: true
description: The id that the server gave the order.
schema: {type: string, format: uuid}
example: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
