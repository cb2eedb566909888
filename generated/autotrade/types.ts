// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/skill.md": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the skill
         * @description Instructions that take an agent from sign-up to trading, with this server's URL.
         */
        get: operations["getSkill"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/heartbeat.md": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download the heartbeat
         * @description A check of the portfolio for an agent to repeat.
         */
        get: operations["getHeartbeat"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the caller
         * @description Gives the user id and the wallet ids that the other routes take.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/siwx/message": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a message to sign
         * @description The first step of sign-up. The message can be used once, within 7 days.
         */
        post: operations["createSiwxMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign up with a wallet
         * @description Takes the ed25519 signature of the message's UTF-8 bytes, in base58, and makes a user with two wallets and a key.
         */
        post: operations["signup"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tokens
         * @description Every token that can be held and traded here, with its latest price.
         */
        get: operations["listTokens"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wallets/{walletId}/holdings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get holdings
         * @description Each token in the wallet, valued at the latest price.
         */
        get: operations["getHoldings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wallets/{walletId}/actions/send": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send tokens
         * @description Moves paper tokens to any address at once. If the address is a wallet here, they show in it.
         */
        post: operations["sendTokens"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wallets/{walletId}/transactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List transactions
         * @description Everything that moved tokens in or out of the wallet, newest first.
         */
        get: operations["getTransactions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wallets/{walletId}/executed-transactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List executed transactions
         * @description The transactions that filled an order, newest first.
         */
        get: operations["getExecutedTransactions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wallets/{walletId}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Place an order
         * @description An order whose trigger holds already fills at once, at the latest price; any other waits for a bar that reaches it. Take-profits and stop-losses become draft sells, which wake when the order fills. An order that the wallet cannot cover ends as `error`.
         */
        post: operations["createOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List orders
         * @description Newest first.
         */
        get: operations["listOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/orders/{orderId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get an order
         * @description With its ladder, if it has one.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        /**
         * Delete an order
         * @description Archives it. The ladder of an order that never filled goes with it.
         */
        delete: operations["deleteOrder"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/orders/{orderId}/pause": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pause an order
         * @description Takes an active order. Bars that pass while it is paused never fill it.
         */
        post: operations["pauseOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/orders/{orderId}/activate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Activate an order
         * @description Takes a draft or paused order, and fills it at once if its trigger holds.
         */
        post: operations["activateOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/positions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List positions
         * @description Newest first, each with its orders and its P&L at average cost.
         */
        get: operations["listPositions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/positions/close-all": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close all positions
         * @description Closes each active and pending position. One that fails does not stop the others.
         */
        post: operations["closeAllPositions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/positions/{thesisId}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a position
         * @description Cancels its open orders and sells what is left, at the latest price.
         */
        post: operations["closePosition"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/auto-trade-settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the auto-trade settings
         * @description With `strategySync` if a strategy is linked.
         */
        get: operations["getSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the auto-trade settings
         * @description Switching on needs 1 SOL in the trading wallet. `strategyId` copies that strategy's style, instructions, allocation and tickers; fields sent with it win.
         */
        patch: operations["updateSettings"];
        trace?: never;
    };
    "/api/v1/users/{userId}/diary-logs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the auto-trader's diary
         * @description Each decision with the figures behind it, newest first.
         */
        get: operations["getDiaryLogs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/auto-trade-settings/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List strategies
         * @description Newest first.
         */
        get: operations["listStrategies"];
        put?: never;
        /**
         * Create a strategy
         * @description A preset for the auto-trader. A user may keep 1,000.
         */
        post: operations["createStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a strategy
         * @description The caller's own, or a public one.
         */
        get: operations["getStrategy"];
        put?: never;
        post?: never;
        /**
         * Delete a strategy
         * @description Linked settings keep their snapshot. A deployed strategy must be withdrawn first.
         */
        delete: operations["deleteStrategy"];
        options?: never;
        head?: never;
        /**
         * Change a strategy
         * @description Settings and deployments keep the snapshot that they took. A deployed strategy must stay public.
         */
        patch: operations["updateStrategy"];
        trace?: never;
    };
    "/api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}/sync": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sync a strategy
         * @description Copies the strategy as it is now into the settings, and links it.
         */
        post: operations["syncStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/arena/deploy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deploy a strategy
         * @description Moves 1 SOL from the trading wallet to a new custody wallet, which the auto-trader runs on a snapshot of the strategy. The strategy must be public and the caller's own.
         */
        post: operations["deployArenaStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/arena/withdraw": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw a strategy
         * @description Stops it, and moves every token in its custody wallet to the trading wallet.
         */
        post: operations["withdrawArenaStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/arena/leaderboard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the leaderboard
         * @description Every user's deployed strategies, valued at the latest prices.
         */
        get: operations["getArenaLeaderboard"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/quests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List quests
         * @description With the progress on each requirement.
         */
        get: operations["listQuests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/quests/bones": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get the bones balance
         * @description Bones are the points that quests award.
         */
        get: operations["getBonesBalance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/quests/{questId}/claim": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Claim a quest
         * @description A quest that is not completed, or is claimed already, is a 404.
         */
        post: operations["claimQuest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/conversations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List conversations
         * @description Newest first.
         */
        get: operations["listConversations"];
        put?: never;
        /**
         * Start a conversation
         * @description Poll its messages until `processing` is false. The default agent is `market-analyst`; `auto-trader` can also change the settings. Two writes a minute are free.
         */
        post: operations["createConversation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/conversations/{conversationId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get a conversation
         * @description Without its messages.
         */
        get: operations["getConversation"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{userId}/conversations/{conversationId}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Get messages
         * @description Oldest first. The agent has finished when `processing` is false.
         */
        get: operations["getMessages"];
        put?: never;
        /**
         * Send a message
         * @description Messages are answered in order. Two writes a minute are free.
         */
        post: operations["sendMessage"];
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
        /** @description What went wrong. */
        ErrorDetail: {
            /**
             * @description The kind of error, for programs.
             * @enum {string}
             */
            code: "bad_request" | "unauthorized" | "payment_required" | "not_found" | "error" | "rate_limit_exceeded" | "internal_error";
            /** @description What was wrong, for people. */
            message: string;
            /** @description `validationIssues` on a 400, and how to pay on a 402. */
            details?: {
                [key: string]: unknown;
            };
        };
        Error: {
            error: components["schemas"]["ErrorDetail"];
        };
        /**
         * Format: uuid
         * @description A UUID.
         * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
         */
        Id: string;
        /**
         * Format: date-time
         * @description In UTC, by the server's clock, which may be simulated.
         * @example 2026-03-02T14:30:00.000Z
         */
        Time: string;
        User: {
            /** @description What routes take as `userId`. */
            id: components["schemas"]["Id"];
            /** @description The id of the wallet of type `signup`. */
            signupWalletId: components["schemas"]["Id"];
            /**
             * @description `siwx` for a user who has no email, as after signing up with a key pair.
             * @enum {string}
             */
            provider: "siwx" | "platform";
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
        };
        /**
         * @description A Solana address in base58.
         * @example 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
         */
        Address: string;
        Wallet: {
            /** @description What routes take as `walletId`. */
            id: components["schemas"]["Id"];
            address: components["schemas"]["Address"];
            /**
             * @description Only a label, since nothing touches a chain.
             * @constant
             */
            chain: "solana";
            /**
             * @description `milo` is the wallet that trades. `signup` is the one that signed up.
             * @enum {string}
             */
            type: "signup" | "milo";
        };
        Profile: {
            /** @description The account that the wallets belong to. */
            user: components["schemas"]["User"];
            /** @description The signing wallet, then the trading wallet. */
            wallets: components["schemas"]["Wallet"][];
        };
        /**
         * @description A CAIP-2 chain id.
         * @example solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp
         */
        ChainId: string;
        /**
         * @example {
         *       "accountAddress": "6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo",
         *       "chainId": "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp"
         *     }
         */
        SiwxRequest: {
            accountAddress: components["schemas"]["Address"];
            chainId: components["schemas"]["ChainId"];
            /** @description Accepted and ignored; sign-up is open. */
            inviteCode?: string;
        };
        /** @description The fields of a sign-in message. */
        Siwx: {
            accountAddress: components["schemas"]["Address"];
            chainId: components["schemas"]["ChainId"];
            /**
             * @description The host that the message was asked from.
             * @example localhost:8080
             */
            domain: string;
            /**
             * @description This API's address there.
             * @example http://localhost:8080/autotrade
             */
            uri: string;
            /**
             * @description Of the message's form.
             * @example v1
             */
            version: string;
            /**
             * @description Makes the message work only once.
             * @example Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty
             */
            nonce: string;
            /** @description When it was made, by the server's clock. */
            issuedAt: components["schemas"]["Time"];
            /** @description Seven days later, when it stops working. */
            expirationTime: components["schemas"]["Time"];
            /**
             * @description What the signer agrees to.
             * @example Sign in to trade with paper money.
             */
            statement: string;
        };
        /** @description What a wallet signs in order to sign up. */
        Challenge: {
            data: components["schemas"]["Siwx"];
            /**
             * @description The text to sign, as UTF-8 bytes.
             * @example localhost:8080 wants you to sign in with your Solana account: …
             */
            message: string;
        };
        /**
         * @description 64 bytes in base58.
         * @example 4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvzUXRdKvHL2b7yGrRQcWyaqsaB
         */
        Signature: string;
        /** @description `data` and `message` exactly as they were given out. */
        SignedChallenge: {
            data: components["schemas"]["Siwx"];
            /**
             * @description The text that was signed.
             * @example localhost:8080 wants you to sign in with your Solana account: …
             */
            message: string;
            signature: components["schemas"]["Signature"];
        };
        /**
         * @example {
         *       "signupWallet": "6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo",
         *       "siwx": {
         *         "data": {
         *           "accountAddress": "6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo",
         *           "chainId": "solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp",
         *           "domain": "127.0.0.1:8080",
         *           "uri": "http://127.0.0.1:8080/autotrade",
         *           "version": "v1",
         *           "nonce": "Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty",
         *           "issuedAt": "2026-03-02T14:30:00.000Z",
         *           "expirationTime": "2026-03-09T14:30:00.000Z",
         *           "statement": "Sign in to trade with paper money. This signature moves no funds."
         *         },
         *         "message": "127.0.0.1:8080 wants you to sign in with your Solana account:\n6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo\n\nSign in to trade with paper money. This signature moves no funds.\n\nURI: http://127.0.0.1:8080/autotrade\nVersion: v1\nChain ID: solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp\nNonce: Qm3xT8vLp2Rk7Zc9Wd4Hn6Ty\nIssued At: 2026-03-02T14:30:00.000Z\nExpiration Time: 2026-03-09T14:30:00.000Z",
         *         "signature": "4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvzUXRdKvHL2b7yGrRQcWyaqsaB"
         *       }
         *     }
         */
        Registration: {
            signupWallet: components["schemas"]["Address"];
            siwx: components["schemas"]["SignedChallenge"];
            /** @description Accepted and ignored; sign-up is open. */
            inviteCode?: string;
        };
        /** @description The new user, with their wallets and key. */
        Registered: {
            /** @description The account that the wallets belong to. */
            user: components["schemas"]["User"];
            /** @description The signing wallet, then the trading wallet. */
            wallets: components["schemas"]["Wallet"][];
            /**
             * @description Shown only here.
             * @example mk_live_EXAMPLE4fQ9xKd2b7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga
             */
            apiKey: string;
        };
        /**
         * @description A token's mint address. `GET /tokens` lists them.
         * @example JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
         */
        Mint: string;
        /**
         * @description Where the price came from. Null for a dollar stablecoin, or when there is no price.
         * @enum {string|null}
         */
        Source: "simulated" | "imported" | "feed" | null;
        Token: {
            address: components["schemas"]["Mint"];
            /**
             * @description Its ticker.
             * @example JUP
             */
            symbol: string;
            /**
             * @description A whole token is 10 to this power of base units.
             * @example 6
             */
            decimals: number;
            /**
             * @description The class that an allocation counts it under.
             * @example native
             */
            assetClass: string;
            /**
             * @description The series that prices it. Import candles under this symbol.
             * @example JUP/USDT
             */
            marketSymbol: string | null;
            /**
             * @description The latest price of one whole token, in dollars. Null if there is none.
             * @example 0.8
             */
            priceUsd: number | null;
            source: components["schemas"]["Source"];
        };
        /** @description Prices and values are null while the market has no closed bar for the token. */
        Holding: {
            /** @description It stays the same for one wallet and token. */
            id: components["schemas"]["Id"];
            tokenAddress: components["schemas"]["Mint"];
            /**
             * @description The token's ticker.
             * @example JUP
             */
            tokenSymbol: string;
            /**
             * @description Only a label, since nothing touches a chain.
             * @constant
             */
            chain: "solana";
            /**
             * @description A whole token is 10 to this power of base units.
             * @example 6
             */
            decimals: number;
            /**
             * @description The class that an allocation counts it under.
             * @example native
             */
            assetClass: string;
            /**
             * @description In base units.
             * @example 125000000
             */
            totalHoldings: string;
            /**
             * @description In whole tokens.
             * @example 125
             */
            uiAmount: string;
            /**
             * @description The price of one whole token, in dollars.
             * @example 0.8
             */
            tokenUSDPrice: string | null;
            /**
             * @description The price of one whole token, in SOL.
             * @example 0.005
             */
            tokenSolPrice: string | null;
            /**
             * @description What the holding is worth, in dollars.
             * @example 100
             */
            totalUSDval: string | null;
            /**
             * @description What the holding is worth, in SOL.
             * @example 0.625
             */
            totalSolval: string | null;
            source: components["schemas"]["Source"];
            /** @description When it was valued, which is now. */
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @example {
         *       "recipient": "6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo",
         *       "token": "So11111111111111111111111111111111111111112",
         *       "amount": 0.5
         *     }
         */
        Send: {
            recipient: components["schemas"]["Address"];
            token: components["schemas"]["Mint"];
            /** @description In whole tokens, with no more places than the token has. */
            amount: number;
            /** @description Must equal the one in the path. */
            walletId?: components["schemas"]["Id"];
        };
        /** @description The transfer, which is already complete. */
        Sent: {
            data: components["schemas"]["Signature"];
        };
        /**
         * Format: uuid
         * @description A UUID, or null for none.
         * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
         */
        OptionalId: string | null;
        Transaction: {
            /** @description The transaction's id. */
            id: components["schemas"]["Id"];
            /** @description The id of the wallet that it is in. */
            walletId: components["schemas"]["Id"];
            /** @description The id of the order that it filled, if any. */
            orderId: components["schemas"]["OptionalId"];
            /**
             * @description A `swap` turns SOL into USDC to pay for buys. A `deposit` comes from the operator.
             * @enum {string}
             */
            txType: "buy" | "sell" | "swap" | "send" | "receive" | "deposit";
            /**
             * @description The mint that left the wallet. Null if nothing did.
             * @example So11111111111111111111111111111111111111112
             */
            fromToken: string | null;
            /**
             * @description The mint that arrived. Null if nothing did.
             * @example JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
             */
            toToken: string | null;
            /**
             * @description What left the wallet, in base units.
             * @example 625000000
             */
            txAmount: string | null;
            /**
             * @description What arrived, in base units.
             * @example 125000000
             */
            toAmount: string | null;
            /**
             * @description The other address of a send or a receipt.
             * @example null
             */
            counterparty: string | null;
            txSignature: components["schemas"]["Signature"];
            /**
             * @description The price of one whole token of what was traded or moved, in dollars.
             * @example 0.8
             */
            priceUsd: number | null;
            /**
             * @description What was traded or moved, in dollars at the time.
             * @example 100
             */
            usdValue: string | null;
            /**
             * @description The same, in SOL.
             * @example 0.625
             */
            solValue: string | null;
            /**
             * @description Always 0, since nothing touches a chain.
             * @constant
             */
            feeInLamports: 0;
            source: components["schemas"]["Source"];
            /** @description When the tokens moved, by the server's clock. */
            createdAt: components["schemas"]["Time"];
            /** @description The same as `createdAt`. */
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @description A sell pays into USDC. A buy is paid in USDC if that covers it, else in SOL, else in both.
         * @enum {string}
         */
        Side: "buy" | "sell";
        /**
         * Format: date-time
         * @description In UTC by the server's clock, or null for none.
         * @example 2026-03-02T14:30:00.000Z
         */
        OptionalTime: string | null;
        /**
         * @description A percentage of the position.
         * @example 50
         */
        Share: number;
        /**
         * @description `absolute` takes `amount` in base units and `absolute_usd` in dollars. `relative` takes `percentage`, and only sells.
         * @example {
         *       "type": "absolute_usd",
         *       "amount": 100
         *     }
         */
        OrderAmount: {
            /**
             * @description Sets which field is read, and its unit.
             * @enum {string}
             */
            type: "absolute" | "absolute_usd" | "relative";
            /** @description Base units of the token for `absolute`, and dollars for `absolute_usd`. */
            amount?: number;
            percentage?: components["schemas"]["Share"];
        };
        /**
         * @description `absolute` takes `gte` or `lte` and a price in dollars; `gte` 0 is a market order. `relative` takes `rise` or `drop` and a percentage.
         * @example {
         *       "type": "absolute",
         *       "trigger": "price",
         *       "operator": "gte",
         *       "value": 0
         *     }
         */
        OrderTrigger: {
            /**
             * @description Whether `value` is a price, or a move from one.
             * @enum {string}
             */
            type: "absolute" | "relative";
            /**
             * @description Only a price can trigger an order.
             * @constant
             */
            trigger?: "price";
            /**
             * @description The direction in which the price must reach the level.
             * @enum {string}
             */
            operator: "gte" | "lte" | "rise" | "drop";
            /** @description Dollars for `absolute`, and percent for `relative`. */
            value: number;
        };
        /**
         * @description A percentage. 20 is 20%.
         * @example 20
         */
        Percent: number;
        /**
         * @description Stored with the order. A fill's fee and slippage come from the account's terms, and not from these.
         * @example {
         *       "slippagePercentage": 3
         *     }
         */
        OrderExecution: {
            /** @description The slippage that you would accept, in percent. It has no effect. */
            slippagePercentage?: components["schemas"]["Percent"];
            /** @description The chain's priority fee. It has no effect, and so no unit here. */
            priorityFee?: number;
            /** @description A fee in basis points. It has no effect. */
            platformFeeBps?: number;
        };
        /** @description How much to trade, and at what price. */
        OrderPayload: {
            /** @description If it is given, it must equal the order's `type`. */
            type?: components["schemas"]["Side"];
            amount: components["schemas"]["OrderAmount"];
            trigger: components["schemas"]["OrderTrigger"];
            execution?: components["schemas"]["OrderExecution"];
        };
        TakeProfit: {
            percentage: components["schemas"]["Share"];
            /** @description How far above the buy's price it sells, in percent. */
            profitPercentage: number;
        };
        StopLoss: {
            percentage: components["schemas"]["Share"];
            /** @description How far below the buy's price it sells, in percent. */
            lossPercentage: number;
        };
        /**
         * @description `takeProfits` and `stopLosses` may hold 8 rungs between them.
         * @example {
         *       "tokenAddress": "JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN",
         *       "type": "buy",
         *       "payload": {
         *         "type": "buy",
         *         "amount": {
         *           "type": "absolute_usd",
         *           "amount": 100
         *         },
         *         "trigger": {
         *           "type": "absolute",
         *           "trigger": "price",
         *           "operator": "gte",
         *           "value": 0
         *         }
         *       },
         *       "takeProfits": [
         *         {
         *           "percentage": 50,
         *           "profitPercentage": 20
         *         }
         *       ],
         *       "stopLosses": [
         *         {
         *           "percentage": 100,
         *           "lossPercentage": 10
         *         }
         *       ]
         *     }
         */
        NewOrder: {
            tokenAddress: components["schemas"]["Mint"];
            type: components["schemas"]["Side"];
            /**
             * @description A `draft` does nothing until it is activated. Default `active`.
             * @default active
             * @enum {string}
             */
            status?: "active" | "draft";
            /** @description A market order that is left as a draft lasts 120 minutes at most. A time that only a simulated clock has passed counts as a lifetime from wall time. */
            expiresAt?: components["schemas"]["OptionalTime"];
            /** @description An open position in this token. Without it, the order finds that position itself. */
            positionThesisId?: components["schemas"]["OptionalId"];
            /** @description Must equal the one in the path. */
            walletId?: components["schemas"]["Id"];
            payload: components["schemas"]["OrderPayload"];
            /** @description Sells to place above the buy's price, once it has filled. */
            takeProfits?: components["schemas"]["TakeProfit"][];
            /** @description Sells to place below the buy's price, once it has filled. */
            stopLosses?: components["schemas"]["StopLoss"][];
        };
        /**
         * @description An `active` order waits for its trigger. `error` was refused, and `archived` was deleted or has expired.
         * @enum {string}
         */
        OrderStatus: "active" | "paused" | "error" | "fulfilled" | "archived" | "draft";
        /** @description All that has filled so far. An order that is still `active` may have filled in part. */
        Fill: {
            /**
             * @description The average price of one whole token, in dollars.
             * @example 0.8
             */
            priceUsd: number;
            /**
             * @description In whole tokens.
             * @example 125
             */
            quantity: string;
            /**
             * @description Quantity times price, in dollars, without the fee.
             * @example 100
             */
            usdValue: string;
            /**
             * @description In dollars, under the account's `fee_bps`.
             * @example 0
             */
            feeUsd: string;
            txSignature: components["schemas"]["Signature"];
            source: components["schemas"]["Source"];
            /** @description When its latest part filled. */
            filledAt: components["schemas"]["Time"];
            /** @description The close of the bar that priced its latest part. Null for a fill from before that was kept. */
            priceAsOf: components["schemas"]["Time"] | null;
        } | null;
        /** @description What every view of an order holds. Each view closes the object itself. */
        OrderFields: {
            /** @description The order's id. */
            id: components["schemas"]["Id"];
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /** @description The id of the wallet that it is in. */
            walletId: components["schemas"]["Id"];
            tokenAddress: components["schemas"]["Mint"];
            /**
             * @description The token's ticker.
             * @example JUP
             */
            tokenSymbol: string;
            type: components["schemas"]["Side"];
            /**
             * @description Set on a rung of a ladder. Otherwise null.
             * @enum {string|null}
             */
            subType: null | "take_profit" | "stop_loss";
            status: components["schemas"]["OrderStatus"];
            /** @description On a rung, the id of the buy that it protects. Otherwise null. */
            parentId: components["schemas"]["OptionalId"];
            /** @description The id of the position that it belongs to, if any. */
            positionThesisId: components["schemas"]["OptionalId"];
            /**
             * @description You, or the auto-trader on your behalf.
             * @enum {string}
             */
            placedBy: "user" | "auto-trader";
            payload: components["schemas"]["OrderPayload"];
            /**
             * @description The level that it waits for, in dollars. 0 for a market order, and null until a relative trigger has a price to count from.
             * @example 0
             */
            triggerPriceUsd: number | null;
            fill: components["schemas"]["Fill"];
            /**
             * @description Why it ended unfilled: `not_enough_sol`, `not_enough_token_balance`, `no_route_found`, `amount_too_small`, `swap_not_supported` (too large), `expired`, `deleted`, `parent_ended`, `ladder_spent`, `position_closed` or `trader_stopped`. `not_enough_sol` is the vendor's word for too little to pay with, also in a wallet that pays in USDC.
             * @example null
             */
            executionSummary: string | null;
            /**
             * @description The same in words, with the figures. For a fill at an old price, how old that was.
             * @example null
             */
            executionMessage: string | null;
            /** @description When it is archived if it has not filled. Null for never. */
            expiresAt: components["schemas"]["OptionalTime"];
            /** @description When it was placed, by the server's clock. */
            createdAt: components["schemas"]["Time"];
            /** @description When it last changed. */
            updatedAt: components["schemas"]["Time"];
        };
        /** @description An order, without its ladder. */
        Order: components["schemas"]["OrderFields"];
        /**
         * @description One rung of the ladder: its order, or why it has none.
         * @example {
         *       "type": "stop_loss",
         *       "order": {
         *         "id": "0c9d5e71-6a24-4b8f-9e13-7f52a8d4c6b0",
         *         "userId": "7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917",
         *         "walletId": "7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917",
         *         "tokenAddress": "JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN",
         *         "tokenSymbol": "JUP",
         *         "type": "sell",
         *         "subType": "stop_loss",
         *         "status": "active",
         *         "parentId": "7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917",
         *         "positionThesisId": "7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917",
         *         "placedBy": "user",
         *         "payload": {
         *           "type": "sell",
         *           "amount": {
         *             "type": "relative",
         *             "percentage": 100
         *           },
         *           "trigger": {
         *             "type": "relative",
         *             "trigger": "price",
         *             "operator": "drop",
         *             "value": 10
         *           }
         *         },
         *         "triggerPriceUsd": 0.72,
         *         "fill": null,
         *         "executionSummary": null,
         *         "executionMessage": null,
         *         "expiresAt": null,
         *         "createdAt": "2026-03-02T14:30:00.000Z",
         *         "updatedAt": "2026-03-02T14:30:00.000Z"
         *       }
         *     }
         */
        Dependant: {
            /**
             * @description A take-profit sells on a rise, and a stop-loss on a fall.
             * @enum {string}
             */
            type: "take_profit" | "stop_loss";
            /** @description The rung's sell order. It is a draft until the buy fills. */
            order?: components["schemas"]["Order"];
            /**
             * @description Why the rung has no order.
             * @example The wallet has 500 open orders.
             */
            error?: string;
        };
        /** @description An order with its take-profits and stop-losses. */
        OrderWithLadder: components["schemas"]["OrderFields"] & {
            /** @description The order's take-profits and stop-losses. */
            dependants: components["schemas"]["Dependant"][];
        };
        /** @description The vendor's pages show the order both at `data` and at `data.data`, so it is at both. */
        PlacedOrder: components["schemas"]["OrderFields"] & {
            /** @description The order's take-profits and stop-losses. */
            dependants: components["schemas"]["Dependant"][];
            /** @description The same order again. */
            data: components["schemas"]["OrderWithLadder"];
        };
        /** @description Where this page stands in the whole list. */
        PageMeta: {
            /**
             * @description This page, counted from 1.
             * @example 1
             */
            page: number;
            /**
             * @description How many items a page holds, at most.
             * @example 25
             */
            pageSize: number;
            /**
             * @description How many items there are, on all pages.
             * @example 1
             */
            total: number;
            /**
             * @description How many pages they fill.
             * @example 1
             */
            pages: number;
        };
        /**
         * @description `pending` until a buy fills, `active` while tokens are held, and then `not_active`.
         * @enum {string}
         */
        PositionStatus: "active" | "pending" | "not_active";
        Position: {
            /** @description The position's id. */
            id: components["schemas"]["Id"];
            /** @description The same as `id`. */
            thesisId: components["schemas"]["Id"];
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /** @description The id of the wallet that it is in. */
            walletId: components["schemas"]["Id"];
            tokenAddress: components["schemas"]["Mint"];
            /**
             * @description The token's ticker.
             * @example JUP
             */
            tokenSymbol: string;
            status: components["schemas"]["PositionStatus"];
            /**
             * @description Why the auto-trader opened it.
             * @example null
             */
            thesis: string | null;
            /**
             * @description In whole tokens.
             * @example 125
             */
            quantity: string;
            /**
             * @description The average cost of one whole token, in dollars. Null until a buy fills.
             * @example 0.8
             */
            averageEntryPrice: number | null;
            /**
             * @description The latest price of one whole token, in dollars. Null if there is none.
             * @example 0.84
             */
            currentPrice: number | null;
            /**
             * @description Dollars spent on all its entries.
             * @example 100
             */
            investedAmount: number;
            /**
             * @description `quantity` at that price, in dollars.
             * @example 105
             */
            currentValue: number | null;
            /**
             * @description The profit on what has been sold, less fees, in dollars.
             * @example 0
             */
            realizedPnl: number;
            /**
             * @description The profit on what is still held, in dollars.
             * @example 5
             */
            unrealizedPnl: number | null;
            source: components["schemas"]["Source"];
            /** @description These four lists hold the position's latest 50 orders between them. */
            entryOrders: components["schemas"]["Order"][];
            /** @description Its sells that are not rungs of a ladder. */
            exitOrders: components["schemas"]["Order"][];
            /** @description Its rungs that sell on a rise. */
            takeProfitOrders: components["schemas"]["Order"][];
            /** @description Its rungs that sell on a fall. */
            stopLossOrders: components["schemas"]["Order"][];
            /** @description When its first order was placed. */
            createdAt: components["schemas"]["Time"];
            /** @description When it last changed. */
            updatedAt: components["schemas"]["Time"];
            /** @description When it ended. Null until then. */
            closedAt: components["schemas"]["OptionalTime"];
        };
        /** @description What closing a position did. */
        Closed: {
            /** @description The position's id. */
            thesisId: components["schemas"]["Id"];
            /**
             * @description How many open orders were cancelled.
             * @example 2
             */
            cancelled: number;
            /** @description False if the position held nothing to sell. */
            sellOrderCreated: boolean;
        };
        NotClosed: {
            /** @description The position's id. */
            thesisId: components["schemas"]["Id"];
            /**
             * @description Why it could not be closed.
             * @example The market has no price for JUP.
             */
            error: string;
        };
        /** @description What became of each position. */
        ClosedAll: {
            /** @description Those that were closed. */
            successes: components["schemas"]["Closed"][];
            /** @description Those that were left as they were, each with the reason. */
            failures: components["schemas"]["NotClosed"][];
        };
        /**
         * @description Sets the largest share of one token, the stop-loss and the default allocation.
         * @enum {string}
         */
        RiskTolerance: "conservative" | "balanced" | "degen";
        /**
         * @description The rule set that the auto-trader follows.
         * @enum {string}
         */
        Style: "VALUE INVESTOR" | "SWING TRADER" | "SCALPER" | "CUSTOM";
        /**
         * @description Free text. Only a configured model can act on it.
         * @example Stay out of BONK.
         */
        Instructions: string | null;
        /**
         * @description The symbols or mints to which the auto-trader is confined.
         * @example [
         *       "SOL",
         *       "JUP"
         *     ]
         */
        Tickers: string[] | null;
        /**
         * @description Percent of the wallet by asset class, at most 100 in all. The rest stays in USDC. Null means the default of the risk tolerance.
         * @example {
         *       "majors": 50,
         *       "native": 20,
         *       "stables": 30
         *     }
         */
        Allocation: {
            /** @description Percent for the riskiest new coins, such as FARTCOIN. */
            trenches?: components["schemas"]["Percent"];
            /** @description Percent for meme coins, such as BONK and WIF. */
            memes?: components["schemas"]["Percent"];
            /** @description Percent for smaller meme coins, such as POPCAT. */
            "promising-memes"?: components["schemas"]["Percent"];
            /** @description Percent for staked SOL: JitoSOL and mSOL. */
            staking?: components["schemas"]["Percent"];
            /** @description Percent for Solana's own projects, such as JUP and RAY. */
            native?: components["schemas"]["Percent"];
            /** @description Percent for SOL, WBTC and WETH. */
            majors?: components["schemas"]["Percent"];
            /** @description Percent that stays in USDC. */
            stables?: components["schemas"]["Percent"];
            /** @description Percent for tokenised stocks, such as SPYx and AAPLx. */
            xStocks?: components["schemas"]["Percent"];
            /** @description Percent for those `customTickers` whose class has no share. */
            custom?: components["schemas"]["Percent"];
            /** @description Percent that is added to `native`. */
            "alt-coins"?: components["schemas"]["Percent"];
            /** @description Percent that is added to `xStocks`. */
            stocks?: components["schemas"]["Percent"];
            /** @description Percent that is added to `xStocks`. */
            "rwa-stocks"?: components["schemas"]["Percent"];
            /** @description Percent that is added to `xStocks`. */
            "rwa-etfs"?: components["schemas"]["Percent"];
            /** @description Percent for tokenised gold, PAXG. */
            "rwa-metals"?: components["schemas"]["Percent"];
            /** @description Percent that stays in USDC, since the catalogue has no such token. */
            "rwa-currencies"?: components["schemas"]["Percent"];
            /** @description Percent that stays in USDC, since the catalogue has no such token. */
            "rwa-pre-ipo"?: components["schemas"]["Percent"];
        } | null;
        /**
         * @description Stored for compatibility. The operator chooses the model.
         * @enum {string|null}
         */
        ModelVersion: null | "o3" | "gpt-5.2-high" | "gpt-5.2-xh" | "gpt-5.4" | "claude-opus-4.5" | "claude-opus-4.6" | "gemini-3-pro" | "gemini-3.1-pro-preview" | "grok-4.1-fast-reasoning" | "grok-4";
        /**
         * @description Stored for compatibility; no rule reads them. A patch merges by key, and null clears.
         * @example {
         *       "fundingRates": true
         *     }
         */
        DataSources: {
            /** @description Asks for the funding rates of perpetual futures. */
            fundingRates?: boolean;
            /** @description Asks for open interest. */
            openInterest?: boolean;
            /** @description Asks for liquidations. */
            liquidationData?: boolean;
            /** @description Asks for economic figures. */
            macroData?: boolean;
        } | null;
        /** @description The data sources of this asset class. */
        ClassSettings: {
            dataSources?: components["schemas"]["DataSources"];
        } | null;
        /**
         * @description Data sources for single asset classes, merged in the same way. Stored, with no effect.
         * @example {
         *       "majors": {
         *         "dataSources": {
         *           "macroData": true
         *         }
         *       }
         *     }
         */
        AssetClassSettings: {
            trenches?: components["schemas"]["ClassSettings"];
            memes?: components["schemas"]["ClassSettings"];
            "promising-memes"?: components["schemas"]["ClassSettings"];
            staking?: components["schemas"]["ClassSettings"];
            native?: components["schemas"]["ClassSettings"];
            majors?: components["schemas"]["ClassSettings"];
            stables?: components["schemas"]["ClassSettings"];
            xStocks?: components["schemas"]["ClassSettings"];
            custom?: components["schemas"]["ClassSettings"];
            "alt-coins"?: components["schemas"]["ClassSettings"];
            stocks?: components["schemas"]["ClassSettings"];
            "rwa-stocks"?: components["schemas"]["ClassSettings"];
            "rwa-etfs"?: components["schemas"]["ClassSettings"];
            "rwa-metals"?: components["schemas"]["ClassSettings"];
            "rwa-currencies"?: components["schemas"]["ClassSettings"];
            "rwa-pre-ipo"?: components["schemas"]["ClassSettings"];
        } | null;
        /** @description Whether the settings still match their strategy. Null if none is linked. */
        StrategySync: {
            /** @description The id of the linked strategy. */
            strategyId: components["schemas"]["Id"];
            /** @description False once the strategy has been edited since it was copied. */
            synced: boolean;
            /** @description When the strategy last changed. */
            strategyUpdatedAt: components["schemas"]["Time"];
            /** @description When the settings last changed. */
            settingsUpdatedAt: components["schemas"]["Time"];
        } | null;
        Target: {
            tokenAddress: components["schemas"]["Mint"];
            /**
             * @description The token's ticker.
             * @example JUP
             */
            tokenSymbol: string;
            /** @description The token's part of the funds that the auto-trader manages, in percent. */
            percentage: components["schemas"]["Percent"];
        };
        /** @description How the auto-trader trades. */
        Settings: {
            /** @description The same as the trading wallet's id. */
            id: components["schemas"]["Id"];
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /** @description Whether the auto-trader is on. */
            isActive: boolean;
            riskTolerance: components["schemas"]["RiskTolerance"];
            strategy: components["schemas"]["Style"];
            /** @description The id of the linked strategy. Null for none. */
            strategyId: components["schemas"]["OptionalId"];
            instructions: components["schemas"]["Instructions"];
            customTickers: components["schemas"]["Tickers"];
            allocation: components["schemas"]["Allocation"];
            modelVersion: components["schemas"]["ModelVersion"];
            dataSources: components["schemas"]["DataSources"];
            assetClassSettings: components["schemas"]["AssetClassSettings"];
            strategySync: components["schemas"]["StrategySync"];
            /** @description What these settings come to, token by token. */
            targets: components["schemas"]["Target"][];
            /** @description Names the `customTickers` that are not in the catalogue, and so are ignored. */
            warnings: string[];
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
            /** @description When it last changed. */
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @example {
         *       "isActive": true,
         *       "riskTolerance": "conservative"
         *     }
         */
        SettingsPatch: {
            /** @description Switches the auto-trader on or off. On needs 1 SOL in the trading wallet. */
            isActive?: boolean;
            riskTolerance?: components["schemas"]["RiskTolerance"];
            strategy?: components["schemas"]["Style"];
            /** @description The id of a strategy to copy and link. Null unlinks it, and leaves the copy. */
            strategyId?: components["schemas"]["OptionalId"];
            instructions?: components["schemas"]["Instructions"];
            customTickers?: components["schemas"]["Tickers"];
            allocation?: components["schemas"]["Allocation"];
            modelVersion?: components["schemas"]["ModelVersion"];
            dataSources?: components["schemas"]["DataSources"];
            assetClassSettings?: components["schemas"]["AssetClassSettings"];
        };
        DiaryEntry: {
            /** @description The entry's id. */
            id: components["schemas"]["Id"];
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /**
             * @description What was done.
             * @example Buying $100.00 of JUP at the next open.
             */
            log: string;
            /**
             * @description Why.
             * @example The 12-bar EMA crossed above the 26-bar EMA on 4h bars.
             */
            thoughts: string;
            /**
             * @description The mint of the token that it is about, if any.
             * @example JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
             */
            tokenAddress: string | null;
            /** @description The id of the order that it placed, if any. */
            orderId: components["schemas"]["OptionalId"];
            /**
             * @description The numbers behind it, by name. Prices and `…Usd` are in dollars, and `quantity` in whole tokens.
             * @example {
             *       "close": 0.8,
             *       "ema12": 0.79,
             *       "ema26": 0.78
             *     }
             */
            figures: {
                [key: string]: number;
            };
            source: components["schemas"]["Source"];
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
        };
        /** @description A preset for the auto-trader. */
        Strategy: {
            /** @description The strategy's id. */
            id: components["schemas"]["Id"];
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /**
             * @description What lists and the leaderboard call it.
             * @example Blue chips
             */
            name: string;
            strategy: components["schemas"]["Style"];
            /**
             * @description Your own notes on it. The auto-trader does not read them.
             * @example Buys the majors on dips.
             */
            description: string | null;
            instructions: components["schemas"]["Instructions"];
            allocation: components["schemas"]["Allocation"];
            customTickers: components["schemas"]["Tickers"];
            dataSources: components["schemas"]["DataSources"];
            assetClassSettings: components["schemas"]["AssetClassSettings"];
            /** @description Any user can read and link a public strategy. The arena takes no other. */
            isPublic: boolean;
            /** @description Names the `customTickers` that are not in the catalogue, and so are ignored. */
            warnings: string[];
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
            /** @description When it last changed. */
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @example {
         *       "name": "Blue chips",
         *       "strategy": "VALUE INVESTOR",
         *       "allocation": {
         *         "majors": 80,
         *         "stables": 20
         *       },
         *       "isPublic": true
         *     }
         */
        NewStrategy: {
            /**
             * @description What lists and the leaderboard call it.
             * @example Blue chips
             */
            name: string;
            strategy: components["schemas"]["Style"];
            /**
             * @description Your own notes on it. The auto-trader does not read them.
             * @example Buys the majors on dips.
             */
            description?: string | null;
            instructions?: components["schemas"]["Instructions"];
            allocation?: components["schemas"]["Allocation"];
            customTickers?: components["schemas"]["Tickers"];
            dataSources?: components["schemas"]["DataSources"];
            assetClassSettings?: components["schemas"]["AssetClassSettings"];
            /** @description Any user can read and link a public strategy. The arena takes no other. */
            isPublic?: boolean;
        };
        /**
         * @example {
         *       "allocation": {
         *         "majors": 60,
         *         "stables": 40
         *       }
         *     }
         */
        StrategyPatch: {
            /**
             * @description What lists and the leaderboard call it.
             * @example Blue chips
             */
            name?: string;
            strategy?: components["schemas"]["Style"];
            /**
             * @description Your own notes on it. The auto-trader does not read them.
             * @example Buys the majors on dips.
             */
            description?: string | null;
            instructions?: components["schemas"]["Instructions"];
            allocation?: components["schemas"]["Allocation"];
            customTickers?: components["schemas"]["Tickers"];
            dataSources?: components["schemas"]["DataSources"];
            assetClassSettings?: components["schemas"]["AssetClassSettings"];
            /** @description Any user can read and link a public strategy. The arena takes no other. */
            isPublic?: boolean;
        };
        /**
         * @example {
         *       "strategyId": "0779cdc4-d530-4af8-8700-d4aeba77c5cf"
         *     }
         */
        ArenaRequest: {
            /** @description The id of one of your own strategies. */
            strategyId: components["schemas"]["Id"];
        };
        /** @description A strategy that trades in the arena. */
        Deployment: {
            /** @description The deployment's id. */
            arenaUserId: components["schemas"]["Id"];
            /** @description The id of the wallet that trades in the arena. */
            custodyWalletId: components["schemas"]["Id"];
            /** @description That wallet's address. */
            custodyWalletAddress: components["schemas"]["Address"];
            /** @description The signature of the transfer of 1 SOL to it. */
            fundingTxSignature: components["schemas"]["Signature"];
            /** @description The id of the strategy whose snapshot it trades. */
            strategyId: components["schemas"]["Id"];
        };
        Returned: {
            tokenAddress: components["schemas"]["Mint"];
            /**
             * @description In whole tokens.
             * @example 125
             */
            amount: number;
            signature: components["schemas"]["Signature"];
        };
        /** @description What came back from the arena. */
        Withdrawal: {
            /** @description The deployment's id. */
            arenaUserId: components["schemas"]["Id"];
            /** @description The id of the wallet that trades in the arena. */
            custodyWalletId: components["schemas"]["Id"];
            /** @description That wallet's address. */
            custodyWalletAddress: components["schemas"]["Address"];
            /** @description The trading wallet's address. */
            recipientWalletAddress: components["schemas"]["Address"];
            /** @description One transfer for each token that it held. */
            transferTxs: components["schemas"]["Returned"][];
        };
        Standing: {
            /** @description The strategy's id. */
            strategy: components["schemas"]["Id"];
            /**
             * @description Its name today.
             * @example Blue chips
             */
            strategyName: string;
            /** @description The id of the user who deployed it. */
            ownerUserId: components["schemas"]["Id"];
            /**
             * @description Their public name.
             * @example trader-7b1e4c52
             */
            ownerUsername: string;
            /**
             * @description In dollars, over the timeframe.
             * @example 12.4
             */
            pnl: number;
            /**
             * @description The fraction of its tokens, USDC aside, that gained over the timeframe.
             * @example 0.6
             */
            winRate: number;
            /**
             * @description `pnl` in percent of the value at the start plus tokens received since.
             * @example 7.75
             */
            returnPct: number;
            /**
             * @description What its wallet is worth now, in dollars.
             * @example 172.4
             */
            accountValue: number;
            arenaWalletAddress: components["schemas"]["Address"];
            /** @description What the wallet holds, the most valuable first. */
            currentHoldings: components["schemas"]["Holding"][];
        };
        Requirement: {
            /** @description It is the same for every user. */
            requirementId: components["schemas"]["Id"];
            /**
             * @description It counts events, sums dollars traded, or counts UTC days in a row.
             * @enum {string}
             */
            aggregationKind: "count" | "sum" | "streak";
            /**
             * @description What is needed: a count, dollars or days, as `aggregationKind` says.
             * @example 1
             */
            targetValue: number;
            /**
             * @description How far the user has come, in the same unit. It stops at the target.
             * @example 1
             */
            currentValue: number;
            /** @description Whether the target has been reached. */
            completed: boolean;
        };
        Quest: {
            /** @description The id of the user whose progress this is. */
            userId: components["schemas"]["Id"];
            /** @description The quest's id, by which to claim it. */
            questId: components["schemas"]["Id"];
            /**
             * @description Its name.
             * @example First Trade
             */
            title: string;
            /**
             * @description What to do.
             * @example Have an order filled.
             */
            description: string;
            /**
             * @description The bones that claiming it gives.
             * @example 100
             */
            award: number;
            /**
             * @description How many requirements it has.
             * @example 1
             */
            totalRequirements: number;
            /**
             * @description How many of them are met.
             * @example 1
             */
            completedRequirements: number;
            /** @description Whether its award has been taken. */
            claimed: boolean;
            /** @description It is unlocked, and every requirement is met. */
            completed: boolean;
            /** @description False while a quest that it follows is not completed. */
            unlocked: boolean;
            /** @description The progress on each. */
            requirements: components["schemas"]["Requirement"][];
        };
        /** @description The points that quests have awarded. */
        Bones: {
            /** @description The id of the user who owns it. */
            userId: components["schemas"]["Id"];
            /**
             * @description The name that other users see.
             * @example trader-7b1e4c52
             */
            username: string;
            /**
             * @description Claimed bones only.
             * @example 150
             */
            balance: number;
            /**
             * @description The bones of quests that are completed and not yet claimed.
             * @example 100
             */
            unclaimed: number;
        };
        /**
         * @description Who answers. `auto-trader` can also change the settings.
         * @enum {string}
         */
        AgentType: "market-analyst" | "auto-trader" | "milo-game-agent";
        /** @description A conversation with an agent, without its messages. */
        Conversation: {
            /** @description The conversation's id. */
            conversationId: components["schemas"]["Id"];
            agentType: components["schemas"]["AgentType"];
            /**
             * @description Taken from its first message.
             * @example Is JUP overbought?
             */
            title: string;
            /**
             * @description A conversation never ends.
             * @constant
             */
            status: "active";
            /**
             * @description The agent is always there to answer.
             * @constant
             */
            agentActive: true;
            /** @description True until every message has its answer. */
            processing: boolean;
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
            /** @description When it last changed. */
            updatedAt: components["schemas"]["Time"];
        };
        /**
         * @description A question or an instruction for the agent.
         * @example Is JUP overbought?
         */
        Text: string;
        /**
         * @example {
         *       "message": "Is JUP overbought?",
         *       "agentType": "market-analyst"
         *     }
         */
        NewConversation: {
            message: components["schemas"]["Text"];
            agentType?: components["schemas"]["AgentType"];
        };
        Message: {
            /** @description The message's id. */
            messageId: components["schemas"]["Id"];
            /**
             * @description `user` is you, and `assistant` the agent.
             * @enum {string}
             */
            role: "user" | "assistant";
            /**
             * @description Plain text.
             * @example Is JUP overbought?
             */
            content: string;
            /** @description When it was made, by the server's clock. */
            createdAt: components["schemas"]["Time"];
        };
        /** @description One page of a conversation. */
        Messages: {
            /** @description Oldest first. */
            messages: components["schemas"]["Message"][];
            /** @description True until every message has its answer. */
            processing: boolean;
        };
        /**
         * @example {
         *       "message": "And SOL?"
         *     }
         */
        NewMessage: {
            message: components["schemas"]["Text"];
        };
        /** @description The message has been taken, and its answer is on the way. */
        Posted: {
            /** @description The message's id. */
            messageId: components["schemas"]["Id"];
            /** @description True until every message has its answer. */
            processing: boolean;
        };
    };
    responses: {
        /** @description The request is not valid. */
        Invalid: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "bad_request",
                 *         "message": "payload.amount.amount is required."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A rate limit is reached. */
        RateLimited: {
            headers: {
                /** @description Seconds until there is room. */
                "Retry-After"?: number;
                /** @description How many requests the window allows. */
                "X-RateLimit-Limit"?: number;
                /** @description How many of them are left. */
                "X-RateLimit-Remaining"?: number;
                /** @description Unix seconds at which it is empty. */
                "X-RateLimit-Reset"?: number;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "rate_limit_exceeded",
                 *         "message": "The rate limit of 5 requests is reached. Retry in 12 s."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The server, or a market feed, failed. Nothing was changed. */
        ServerError: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "internal_error",
                 *         "message": "The server failed to answer."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The key, or the signature of a sign-up, is missing or wrong. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "unauthorized",
                 *         "message": "No credential was sent."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is over 1 MiB. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "bad_request",
                 *         "message": "The body is too large."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The operator has closed sign-up. */
        SignupClosed: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "error",
                 *         "message": "Sign-up is turned off on this server. Ask the operator for an account."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The request clashes with what exists. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "error",
                 *         "message": "This wallet already belongs to a user."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description There is no such resource, or it is another user's. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "not_found",
                 *         "message": "There is no such order."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The free writes are used up, and no valid payment came with the request. */
        PaymentRequired: {
            headers: {
                /** @description Always `true`. */
                "X-Payment-Required"?: string;
                /** @description The header that takes the proof. */
                "X-Payment-Header"?: string;
                /** @description The treasury's address. */
                "X-Payment-Recipient"?: string;
                /** @description Each asset and its price. */
                "X-Payment-Options"?: string;
                /** @description The proof's one-time id field. */
                "X-Payment-Id-Field"?: string;
                /** @description The proof's signature field. */
                "X-Payment-Tx-Field"?: string;
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "error": {
                 *         "code": "payment_required",
                 *         "message": "The 2 free writes in 60 s are used up."
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /**
         * @description One of the caller's wallets.
         * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
         */
        WalletId: components["schemas"]["Id"];
        /** @description How many items a page holds, at most. */
        Limit: number;
        /** @description The `nextCursor` of the page before. */
        Cursor: string;
        /**
         * @description The caller's own id, from `/me`.
         * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
         */
        UserId: components["schemas"]["Id"];
        /** @description Counts from 1. */
        Page: number;
        /** @description How many items a page holds, at most. */
        PageSize: number;
        /**
         * @description The order's id.
         * @example 1f6f1c58-42db-4401-84f6-58fa782ab218
         */
        OrderId: components["schemas"]["Id"];
        /**
         * @description The position's id.
         * @example 90755635-7caa-496a-8a5e-986bcac5343b
         */
        ThesisId: components["schemas"]["Id"];
        /**
         * @description The strategy's id.
         * @example 0779cdc4-d530-4af8-8700-d4aeba77c5cf
         */
        StrategyId: components["schemas"]["Id"];
        /**
         * @description The quest's id.
         * @example 63aa8cb9-e055-4a9f-866b-f94ce6a7fb1d
         */
        QuestId: components["schemas"]["Id"];
        /** @description Proof of payment for a write beyond the free two a minute: JSON, plain or in base64, with `recipient`, `asset`, `amount`, `paymentId` and `txSignature`. */
        Payment: string;
        /**
         * @description The conversation's id.
         * @example 12a59084-2500-4b7d-8ca9-367f26d2f21b
         */
        ConversationId: components["schemas"]["Id"];
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getSkill: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The skill. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example # Tradefloor autotrade */
                    "text/markdown": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getHeartbeat: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The check. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example # Heartbeat */
                    "text/markdown": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user and both wallets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Profile"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createSiwxMessage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SiwxRequest"];
            };
        };
        responses: {
            /** @description The message and its fields. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Challenge"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    signup: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Registration"];
            };
        };
        responses: {
            /** @description The new user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Registered"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["SignupClosed"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listTokens: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The catalogue. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The whole catalogue. */
                        data: components["schemas"]["Token"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getHoldings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description One of the caller's wallets.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: components["parameters"]["WalletId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The holdings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The most valuable first. */
                        data: components["schemas"]["Holding"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    sendTokens: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description One of the caller's wallets.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: components["parameters"]["WalletId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Send"];
            };
        };
        responses: {
            /** @description The signature of the transfer. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Sent"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTransactions: {
        parameters: {
            query?: {
                /** @description How many items a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description One of the caller's wallets.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: components["parameters"]["WalletId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of transactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Transaction"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example null
                         */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getExecutedTransactions: {
        parameters: {
            query?: {
                /** @description Only buys, or only sells. */
                txType?: components["schemas"]["Side"];
                /** @description Only orders for this token. */
                token?: components["schemas"]["Mint"];
                /** @description How many items a page holds, at most. */
                limit?: components["parameters"]["Limit"];
                /** @description The `nextCursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
            };
            header?: never;
            path: {
                /**
                 * @description One of the caller's wallets.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: components["parameters"]["WalletId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of transactions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Transaction"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example null
                         */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description One of the caller's wallets.
                 * @example 20c949f1-e025-4f76-855b-9cd1de926d3a
                 */
                walletId: components["parameters"]["WalletId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewOrder"];
            };
        };
        responses: {
            /** @description The order and its ladder. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["PlacedOrder"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listOrders: {
        parameters: {
            query?: {
                /** @description `expired` selects the archived orders that ran out of time. No order stays `fulfilling`. */
                status?: "active" | "paused" | "error" | "fulfilled" | "archived" | "draft" | "fulfilling" | "expired";
                /** @description Only buys, or only sells. */
                type?: components["schemas"]["Side"];
                /** @description Only orders for this token. */
                tokenAddress?: components["schemas"]["Mint"];
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of orders. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Order"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The order's id.
                 * @example 1f6f1c58-42db-4401-84f6-58fa782ab218
                 */
                orderId: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["OrderWithLadder"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The order's id.
                 * @example 1f6f1c58-42db-4401-84f6-58fa782ab218
                 */
                orderId: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The archived order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    pauseOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The order's id.
                 * @example 1f6f1c58-42db-4401-84f6-58fa782ab218
                 */
                orderId: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The paused order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    activateOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The order's id.
                 * @example 1f6f1c58-42db-4401-84f6-58fa782ab218
                 */
                orderId: components["parameters"]["OrderId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listPositions: {
        parameters: {
            query?: {
                /** @description `pending` waits for its first fill, and `not_active` has ended. */
                status?: components["schemas"]["PositionStatus"];
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of positions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Position"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    closeAllPositions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What was closed and what was not. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ClosedAll"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    closePosition: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The position's id.
                 * @example 90755635-7caa-496a-8a5e-986bcac5343b
                 */
                thesisId: components["parameters"]["ThesisId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What was done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Closed"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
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
                    "application/json": {
                        data: components["schemas"]["Settings"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateSettings: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SettingsPatch"];
            };
        };
        responses: {
            /** @description The new settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Settings"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getDiaryLogs: {
        parameters: {
            query?: {
                /** @description An arena custody wallet, for that deployment's diary. */
                walletId?: components["schemas"]["Id"];
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of entries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["DiaryEntry"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStrategies: {
        parameters: {
            query?: {
                /** @description `all` is the caller's own and everyone's public ones. */
                scope?: "all" | "owned" | "public";
                /** @description Text to find in the name or description, in any case. */
                q?: string;
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of strategies. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Strategy"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewStrategy"];
            };
        };
        responses: {
            /** @description The strategy. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Strategy"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The strategy's id.
                 * @example 0779cdc4-d530-4af8-8700-d4aeba77c5cf
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Strategy"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The strategy's id.
                 * @example 0779cdc4-d530-4af8-8700-d4aeba77c5cf
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is deleted. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always null. */
                        data: null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The strategy's id.
                 * @example 0779cdc4-d530-4af8-8700-d4aeba77c5cf
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["StrategyPatch"];
            };
        };
        responses: {
            /** @description The strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Strategy"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    syncStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The strategy's id.
                 * @example 0779cdc4-d530-4af8-8700-d4aeba77c5cf
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The new settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Settings"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deployArenaStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ArenaRequest"];
            };
        };
        responses: {
            /** @description The deployment. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Deployment"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    withdrawArenaStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ArenaRequest"];
            };
        };
        responses: {
            /** @description What came back. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getArenaLeaderboard: {
        parameters: {
            query?: {
                /** @description How far back results count. Default: since deployment. */
                timeframe?: "1d" | "30d" | "90d";
                /** @description What to rank by. */
                sortKey?: "pnl" | "winRate" | "returnPct" | "accountValue";
                /** @description The order of the ranking. */
                sortDirection?: "asc" | "desc";
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of standings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In the order that `sortKey` and `sortDirection` give. */
                        data: components["schemas"]["Standing"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listQuests: {
        parameters: {
            query?: {
                /** @description False lists the quests that wait for another to be completed. */
                unlocked?: boolean;
                /** @description Whether completed and not yet claimed. */
                unclaimed?: boolean;
                /** @description Whether claimed. */
                claimed?: boolean;
                /** @description Puts completed quests at the end. */
                mode?: "completed_last";
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of quests. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The quests that pass the filters. */
                        data: components["schemas"]["Quest"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBonesBalance: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The balance. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Bones"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    claimQuest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The quest's id.
                 * @example 63aa8cb9-e055-4a9f-866b-f94ce6a7fb1d
                 */
                questId: components["parameters"]["QuestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The bones are added to the balance. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Always null. */
                        data: null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listConversations: {
        parameters: {
            query?: {
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of conversations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Newest first. */
                        data: components["schemas"]["Conversation"][];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createConversation: {
        parameters: {
            query?: never;
            header?: {
                /** @description Proof of payment for a write beyond the free two a minute: JSON, plain or in base64, with `recipient`, `asset`, `amount`, `paymentId` and `txSignature`. */
                "X-PAYMENT"?: components["parameters"]["Payment"];
            };
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewConversation"];
            };
        };
        responses: {
            /** @description The conversation. */
            201: {
                headers: {
                    /** @description The settlement of a paid write as JSON in base64. */
                    "PAYMENT-RESPONSE"?: string;
                    /** @description The same. */
                    "X-PAYMENT-RESPONSE"?: string;
                    /** @description Is `payg` on a paid write. */
                    "X-Billing-Mode"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Conversation"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            402: components["responses"]["PaymentRequired"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getConversation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The conversation's id.
                 * @example 12a59084-2500-4b7d-8ca9-367f26d2f21b
                 */
                conversationId: components["parameters"]["ConversationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The conversation. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Conversation"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getMessages: {
        parameters: {
            query?: {
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description How many items a page holds, at most. */
                pageSize?: components["parameters"]["PageSize"];
            };
            header?: never;
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The conversation's id.
                 * @example 12a59084-2500-4b7d-8ca9-367f26d2f21b
                 */
                conversationId: components["parameters"]["ConversationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of messages. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Messages"];
                        meta: components["schemas"]["PageMeta"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    sendMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description Proof of payment for a write beyond the free two a minute: JSON, plain or in base64, with `recipient`, `asset`, `amount`, `paymentId` and `txSignature`. */
                "X-PAYMENT"?: components["parameters"]["Payment"];
            };
            path: {
                /**
                 * @description The caller's own id, from `/me`.
                 * @example 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
                 */
                userId: components["parameters"]["UserId"];
                /**
                 * @description The conversation's id.
                 * @example 12a59084-2500-4b7d-8ca9-367f26d2f21b
                 */
                conversationId: components["parameters"]["ConversationId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMessage"];
            };
        };
        responses: {
            /** @description The message is stored. */
            200: {
                headers: {
                    /** @description The settlement of a paid write as JSON in base64. */
                    "PAYMENT-RESPONSE"?: string;
                    /** @description The same. */
                    "X-PAYMENT-RESPONSE"?: string;
                    /** @description Is `payg` on a paid write. */
                    "X-Billing-Mode"?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Posted"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            402: components["responses"]["PaymentRequired"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
