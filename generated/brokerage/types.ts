// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/v2/account/configurations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the account's settings
         * @description The settings that limit what the account may trade.
         */
        get: operations["getConfiguration"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Configuration: {
            /** @description Whether short sales are refused. */
            no_shorting?: boolean;
        };
        Error: {
            /** @description The HTTP status, followed by five digits that tell causes apart. */
            code: number;
            /** @description What was wrong. */
            message: string;
            /** @description The symbol of a refused order. */
            symbol?: string;
            /** @description What the account can spend, in USD. */
            buying_power?: string;
            /** @description What the refused order needs, in USD. */
            cost_basis?: string;
            /** @description What open orders leave of the position, in shares or coins. */
            available?: string;
            /** @description The size of the position, in shares or coins. */
            existing_qty?: string;
            /** @description What open orders hold of the position, in shares or coins. */
            held_for_orders?: string;
            /** @description The open order that the refused one could trade against. */
            existing_order_id?: string;
        };
    };
    responses: {
        /** @description The request is malformed, or a market data parameter is wrong. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 40010000,
                 *       "message": "The body is not valid JSON."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key is missing, unknown, revoked or expired. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 40110000,
                 *       "message": "No credential was sent. Send an API key in apca-api-secret-key."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The rate limit is reached. See `Retry-After`. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 42910000,
                 *       "message": "The rate limit of 200 requests (trading) is reached. Retry in 12 s."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The server failed, and changed nothing. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "code": 50010000,
                 *       "message": "The server failed to answer, and changed nothing."
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getConfiguration: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Configuration"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
