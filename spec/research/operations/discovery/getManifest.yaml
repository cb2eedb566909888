operationId: getManifest
summary: Read the manifest
description: Names the API and the order in which to call it.
tags: [Discovery]
security: []
x-mcp:
  name: get_manifest
  use: Start here, then call `get_capabilities`.
responses:
  "200":
    description: The manifest.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [name, version, basePath, appBaseUrl, workflow]
          properties:
            name: {type: string, description: "The API's name, for people.", examples: [Tradefloor Research]}
            version: {type: string, description: The version in its paths., examples: [v1]}
            basePath: {type: string, description: What every key route starts with., examples: [/public/v1]}
            appBaseUrl:
              type: string
              description: This API's address on this server.
              examples: [http://127.0.0.1:8080/research]
            workflow:
              type: array
              description: The calls from a key to a backtest, in order.
              items:
                type: object
                additionalProperties: false
                required: [method, path, purpose]
                properties:
                  method: {type: string, description: The HTTP method., examples: [GET]}
                  path: {type: string, description: Below `appBaseUrl`., examples: [/public/v1/workspace]}
                  purpose: {type: string, description: What the call is for., examples: [Read the workspace]}
        examples: {typical: {$ref: ../../examples/getManifest.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
