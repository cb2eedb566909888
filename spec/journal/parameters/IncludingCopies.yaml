name: including_copies
in: query
description: Also act on every copy. Only for the source of a copied trade.
schema: {type: boolean, default: false}
