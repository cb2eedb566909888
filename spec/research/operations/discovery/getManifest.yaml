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
            name: {type: string, examples: [Tradefloor Research]}
            version: {type: string, examples: [v1]}
            basePath: {type: string, examples: [/public/v1]}
            appBaseUrl: {type: string, examples: [http://127.0.0.1:8080/research]}
            workflow:
              type: array
              items:
                type: object
                additionalProperties: false
                required: [method, path, purpose]
                properties:
                  method: {type: string, examples: [GET]}
                  path: {type: string, examples: [/public/v1/workspace]}
                  purpose: {type: string, examples: [Read the workspace]}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
