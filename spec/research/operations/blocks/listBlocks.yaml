operationId: listBlocks
summary: List blocks
description: The workspace's own, newest first, and then the presets. `search` looks in the name.
tags: [Blocks]
security: [{headerKey: [blocks_read]}, {bearerKey: [blocks_read]}]
x-mcp: {default: false}
parameters:
  - name: filter
    in: query
    description: Presets, your own, or both. None is pinned.
    schema: {type: string, enum: [all, system, custom, pinned], default: all}
  - {$ref: ../../parameters/Search.yaml}
  - name: tags
    in: query
    description: Any of these, separated by commas.
    schema: {type: string, maxLength: 500}
  - name: type
    in: query
    description: Only this type.
    schema: {type: string, enum: [signal, indicator]}
  - name: category
    in: query
    description: Only this category.
    schema: {$ref: ../../schemas/BlockCategory.yaml}
  - {$ref: ../../parameters/Page.yaml}
  - {$ref: ../../parameters/Limit.yaml}
responses:
  "200":
    description: A page of blocks.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, pagination, categoryCounts]
          properties:
            data: {type: array, items: {$ref: ../../schemas/Block.yaml}, description: The page.}
            pagination: {$ref: ../../schemas/Pagination.yaml}
            categoryCounts:
              description: How many blocks match in each category, whatever `category` was asked for.
              type: object
              additionalProperties: {type: integer}
              examples: [{Trend: 2}]
        examples: {typical: {$ref: ../../examples/listBlocks.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
