name: asset
in: query
description: Only this asset, in any case.
schema: {type: string, maxLength: 30}
