// Generated from spec/ by `npm run generate`. Do not edit.

export interface paths {
    "/public/v1": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the manifest
         * @description Names the API and the order in which to call it.
         */
        get: operations["getManifest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the API
         * @description Answers while the server is up.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/workspace": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the key's workspace
         * @description Gives the workspace, the key's effective role and scopes, and the tier.
         */
        get: operations["getWorkspaceContext"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/capabilities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read what a strategy may use
         * @description Lists indicators, node kinds, operators, instruments, limits and issue codes, from the tables that the validator and the engine run on.
         */
        get: operations["getCapabilities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read usage and limits
         * @description Credits meter backtests by UTC month. The fields say USD for compatibility; nothing is charged.
         */
        get: operations["getUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/usage/estimate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Estimate a backtest's credits
         * @description One credit pays for 100,000 bars, and a backtest costs at least 0.1.
         */
        post: operations["estimateUsage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Validate a strategy
         * @description Stores nothing. A faulty strategy gets a 200 with every issue, each with a suggestion.
         */
        post: operations["validateStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies": {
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
         * @description The content becomes draft version 1. Errors in it give a 400 with `issues`.
         */
        post: operations["createStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a strategy
         * @description The newest version comes with its content.
         */
        get: operations["getStrategy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a strategy
         * @description Changes its name, description or primary version.
         */
        patch: operations["updateStrategy"];
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/trash": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a strategy to the trash
         * @description Its monitors pause. It can be restored.
         */
        post: operations["trashStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restore a strategy
         * @description Takes it out of the trash.
         */
        post: operations["restoreStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/purge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Purge a strategy
         * @description Deletes a trashed strategy for good, with its versions, backtests, monitors and events.
         */
        post: operations["purgeStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/versions/finalize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finalise a version
         * @description With `version`, makes that draft ready, with the content given or else its own. Without, adds a ready version. Warnings never block. Content that is finalised already gets a 409.
         */
        post: operations["finalizeStrategyVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a draft
         * @description Content that the strategy has already gets a 409.
         */
        post: operations["createStrategyVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a version
         * @description With its content.
         */
        get: operations["getStrategyVersion"];
        put?: never;
        post?: never;
        /**
         * Delete a version
         * @description Refused for the only version, and for one that has backtests or monitors.
         */
        delete: operations["deleteStrategyVersion"];
        options?: never;
        head?: never;
        /**
         * Change a draft's content
         * @description Send the graph, the settings or both; what is left out stays. A finalised version is locked.
         */
        patch: operations["updateStrategyVersion"];
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/versions/{version}/archive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Archive a version
         * @description Its monitors pause, and it takes no new backtests.
         */
        post: operations["archiveStrategyVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/strategies/{strategyId}/versions/{version}/restore": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Restore a version
         * @description It returns to the status that it had.
         */
        post: operations["restoreStrategyVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/system-strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List templates
         * @description Each comes with its graph.
         */
        get: operations["listSystemStrategies"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/system-strategies/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a template
         * @description With its graph and settings.
         */
        get: operations["getSystemStrategy"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/system-strategies/{key}/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Copy a template
         * @description Makes a strategy whose draft version 1 is the template.
         */
        post: operations["copySystemStrategy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List backtests
         * @description `search` looks in the strategy's name.
         */
        get: operations["listBacktests"];
        put?: never;
        /**
         * Queue a backtest
         * @description Needs a ready version. Poll the backtest until it has succeeded or failed.
         */
        post: operations["runBacktest"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a backtest
         * @description `result` is null until it has succeeded.
         */
        get: operations["getBacktest"];
        put?: never;
        post?: never;
        /**
         * Delete a backtest
         * @description Stops it if it is running. Its credits stay spent.
         */
        delete: operations["deleteBacktest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}/progress": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a backtest's progress
         * @description Smaller than the backtest, for polling.
         */
        get: operations["getBacktestProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}/trades": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a backtest's trades
         * @description In the order that they closed.
         */
        get: operations["listBacktestTrades"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}/equity": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a backtest's equity curve
         * @description Each bar's opening time, and the equity at its close.
         */
        get: operations["listBacktestEquity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}/price-preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Preview a backtest's prices
         * @description At most 500 closes, evenly spread over the range.
         */
        get: operations["getBacktestPricePreview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/backtests/{backtestId}/set-primary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Mark a backtest as primary
         * @description A version has at most one primary backtest, which must have succeeded.
         */
        patch: operations["setPrimaryBacktest"];
        trace?: never;
    };
    "/public/v1/analysis-runs/robustness/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Preview a robustness run
         * @description Lists the scenarios that apply to a finished backtest, and their cost. Nothing is run or spent.
         */
        post: operations["previewRobustnessAnalysis"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/analysis-runs/robustness": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Queue a robustness run
         * @description Runs a finished backtest again with higher costs, late orders, each half of its range, and other indicator lengths. Use it before trusting a good result, then poll the run until it ends.
         */
        post: operations["createRobustnessAnalysis"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/analysis-runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List analysis runs
         * @description Newest first.
         */
        get: operations["listAnalysisRuns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/analysis-runs/{analysisRunId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an analysis run
         * @description Poll it until its status is neither `queued` nor `running`.
         */
        get: operations["getAnalysisRun"];
        put?: never;
        post?: never;
        /**
         * Delete an analysis run
         * @description Stops it if it is running. Its credits stay spent.
         */
        delete: operations["deleteAnalysisRun"];
        options?: never;
        head?: never;
        /**
         * Rename an analysis run
         * @description Its result stays as it is.
         */
        patch: operations["updateAnalysisRun"];
        trace?: never;
    };
    "/public/v1/comparison-sets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List comparison sets
         * @description `search` looks in the name. Read a set for its figures.
         */
        get: operations["listComparisonSets"];
        put?: never;
        /**
         * Compare backtests
         * @description Saves a named list of backtests, and gives their figures side by side.
         */
        post: operations["createComparisonSet"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/comparison-sets/{comparisonSetId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a comparison set
         * @description Gives each backtest's figures as they stand.
         */
        get: operations["getComparisonSet"];
        put?: never;
        post?: never;
        /**
         * Delete a comparison set
         * @description Its backtests stay.
         */
        delete: operations["deleteComparisonSet"];
        options?: never;
        head?: never;
        /**
         * Change a comparison set
         * @description `backtestIds` replaces the whole list.
         */
        patch: operations["updateComparisonSet"];
        trace?: never;
    };
    "/public/v1/token-grammar": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the token grammar
         * @description Every type of token, with its parameters. Read it before writing tokens.
         */
        get: operations["getTokenGrammar"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/token-grammar/materialize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn a syntax tree into tokens
         * @description Nothing is stored. A faulty tree gives 200 with `valid: false`. Save the tokens as a block next.
         */
        post: operations["materializeTokenGrammar"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/token-grammar/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check tokens or a syntax tree
         * @description Nothing is stored. A faulty input gives 200 with `valid: false`.
         */
        post: operations["validateTokenGrammar"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/blocks/validate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check a block
         * @description Nothing is stored. Faulty tokens give 200 with `valid: false`; mend them and check again.
         */
        post: operations["validateBlock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/blocks/compile": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Compile a block to graph nodes
         * @description Nothing is stored. Put the fragment's nodes in a signal graph, where its hints say, then validate the strategy.
         */
        post: operations["compileBlock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/blocks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List blocks
         * @description The workspace's own, newest first, and then the presets. `search` looks in the name.
         */
        get: operations["listBlocks"];
        put?: never;
        /**
         * Save a block
         * @description Tokens with errors get 400, with the issues.
         */
        post: operations["createBlock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/blocks/{blockId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a block
         * @description Compile its tokens to use it in a strategy.
         */
        get: operations["getBlock"];
        put?: never;
        post?: never;
        /**
         * Delete a block
         * @description A preset cannot be deleted. Strategies built from the block stay as they are.
         */
        delete: operations["deleteBlock"];
        options?: never;
        head?: never;
        /**
         * Change a block
         * @description A preset cannot change. Strategies built from the block stay as they are.
         */
        patch: operations["updateBlock"];
        trace?: never;
    };
    "/public/v1/signal-monitors": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List monitors
         * @description Newest first.
         */
        get: operations["listSignalMonitors"];
        put?: never;
        /**
         * Create a monitor
         * @description Starts with the next bar to close. A condition that reads the account is refused, since a monitor has none.
         */
        post: operations["createSignalMonitor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/signal-monitors/{monitorId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a monitor
         * @description With the last bar that it read.
         */
        get: operations["getSignalMonitor"];
        put?: never;
        post?: never;
        /**
         * Archive a monitor
         * @description It stops, and its events stay.
         */
        delete: operations["deleteSignalMonitor"];
        options?: never;
        head?: never;
        /**
         * Change a monitor
         * @description A monitor that resumes skips the bars that closed while it was paused.
         */
        patch: operations["updateSignalMonitor"];
        trace?: never;
    };
    "/public/v1/signal-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List signal events
         * @description Oldest first. `nextCursor` is null only on an empty page, so keep the last one to poll for what is new.
         */
        get: operations["listSignalEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/signal-events/{eventId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a signal event
         * @description `payload` is what webhooks receive.
         */
        get: operations["getSignalEvent"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/webhook-endpoints": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List webhook endpoints
         * @description All but the archived.
         */
        get: operations["listWebhookEndpoints"];
        put?: never;
        /**
         * Create a webhook endpoint
         * @description The signing secret is shown only here. Private addresses are refused unless the operator allows them.
         */
        post: operations["createWebhookEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/webhook-endpoints/{endpointId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Archive a webhook endpoint
         * @description It gets no more deliveries, and cannot be restored.
         */
        delete: operations["deleteWebhookEndpoint"];
        options?: never;
        head?: never;
        /**
         * Change a webhook endpoint
         * @description A disabled endpoint gets no deliveries, retries included.
         */
        patch: operations["updateWebhookEndpoint"];
        trace?: never;
    };
    "/public/v1/webhook-endpoints/{endpointId}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a test event
         * @description Sends one signed event at once, with no retries.
         */
        post: operations["testWebhookEndpoint"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/v1/webhook-endpoints/{endpointId}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List an endpoint's deliveries
         * @description Newest first, each with the outcome of its latest try.
         */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List your workspaces
         * @description Every workspace of which you are a member.
         */
        get: operations["listWorkspaces"];
        put?: never;
        /**
         * Create a workspace
         * @description You are its owner, and it has your tier.
         */
        post: operations["createWorkspace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/join": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept an invitation
         * @description Makes the signed-in user a member of the workspace that the code is for, and uses the code up.
         */
        post: operations["joinWorkspace"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{workspaceId}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite a member
         * @description For an owner or admin. Whoever is given the code can join with it, once, within seven days.
         */
        post: operations["createInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{workspaceId}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List members
         * @description Any member may read this.
         */
        get: operations["listMembers"];
        put?: never;
        /**
         * Add a member
         * @description For an owner or admin. The user must have an account on this server. Emails are not verified, and the user is not asked, so prefer an invitation. The operator can turn this route off.
         */
        post: operations["addMember"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{workspaceId}/members/{memberId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a member
         * @description For an owner, an admin or the member. The keys that they made there stop working for good. The owner cannot leave.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        /**
         * Change a member's role
         * @description For an owner or admin. The keys of a viewer can only read.
         */
        patch: operations["updateMember"];
        trace?: never;
    };
    "/workspaces/{workspaceId}/api-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List keys
         * @description The newest 1,000, without their secrets.
         */
        get: operations["listApiKeys"];
        put?: never;
        /**
         * Create a key
         * @description `apiKey` is shown only here. A workspace holds 5 active keys on free, 20 on plus, and 50 on pro and team.
         */
        post: operations["createApiKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workspaces/{workspaceId}/api-keys/{apiKeyId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Revoke a key
         * @description Takes effect at once. Revoking it again gives the same reply.
         */
        delete: operations["revokeApiKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/view/{viewToken}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Show a backtest in a browser
         * @description The page behind a backtest's `appLinks`. The link's token opens this one page, and nothing else. A request that carries a key is sent on to the API route with the same content.
         */
        get: operations["viewBacktest"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/strategies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Explain how to manage strategies
         * @description The vendor's client links here when a quota is reached. The page holds nobody's data.
         */
        get: operations["viewStrategiesHelp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/backtests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Explain how to manage backtests
         * @description The vendor's client links here when a quota is reached. The page holds nobody's data.
         */
        get: operations["viewBacktestsHelp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/settings/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Explain how to manage usage
         * @description The vendor's client links here when a quota is reached. The page holds nobody's data.
         */
        get: operations["viewUsageHelp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/settings/billing/plan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Explain how to manage the tier
         * @description The vendor's client links here when a quota is reached. The page holds nobody's data.
         */
        get: operations["viewPlanHelp"];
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
        Issue: {
            /** @example UNKNOWN_INDICATOR */
            code: string;
            /** @example signalGraph.nodes[0].indicator */
            path: string;
            /**
             * @description The first part of the path.
             * @example signalGraph
             */
            field: string;
            /** @enum {string} */
            severity: "error" | "warning";
            /** @example There is no indicator named "emma". */
            message: string;
            /** @example Use "ema", the nearest name. */
            suggestion: string;
            /**
             * @description What to put at `path`, where one value mends the issue.
             * @example ema
             */
            suggestedValue?: string | number;
        };
        Error: {
            /** @example 400 */
            statusCode: number;
            /** @example name is required. */
            message: string;
            /** @example Bad Request */
            error: string;
            /** @example validation_failed */
            errorCode: string;
            /** @example /public/v1/strategies */
            path: string;
            issues?: components["schemas"]["Issue"][];
            /** @description The same refusal, with advice for an agent. */
            publicAgent: {
                /** @example validation_failed */
                code: string;
                /** @enum {string} */
                category: "validation" | "auth" | "permission" | "plan" | "usage" | "rate_limit" | "runtime" | "transient";
                /** @enum {string} */
                severity: "blocker";
                retryable: boolean;
                /** @example Bad Request */
                title: string;
                /** @example name is required. */
                explanation: string;
                nextSteps: string[];
                links: {
                    /** @enum {string} */
                    rel: "docs";
                    /** @example Reference */
                    label: string;
                    /** @example /docs */
                    href: string;
                }[];
            };
        };
        /** @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301 */
        Id: string;
        /** @enum {string} */
        KeyRole: "member" | "viewer";
        /** @enum {string} */
        Scope: "workspace_read" | "system_strategies_read" | "strategies_read" | "strategies_write" | "backtests_read" | "backtests_write" | "signal_monitors_read" | "signal_monitors_write" | "signal_events_read" | "webhooks_read" | "webhooks_write" | "analysis_runs_read" | "analysis_runs_write" | "comparison_sets_read" | "comparison_sets_write" | "blocks_read" | "blocks_write";
        /**
         * @description The workspace owner's tier. An unlimited plan reads as `team`.
         * @enum {string}
         */
        Tier: "pro" | "free" | "plus" | "team";
        CapabilityParameter: {
            /** @example length */
            name: string;
            /** @enum {string} */
            type: "integer" | "number" | "enum" | "boolean" | "string" | "object" | "array";
            required: boolean;
            enumValues?: string[];
            /** @example 1 */
            minimum?: number;
            /** @example 100000 */
            maximum?: number;
            /** @example 20 */
            default?: number | string;
        };
        /**
         * @description Where the bars came from.
         * @enum {string}
         */
        Source: "simulated" | "imported" | "feed";
        /**
         * @example 1h
         * @enum {string}
         */
        Timeframe: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
        Capabilities: {
            /** @enum {string} */
            protocol: "traseq.capabilities";
            /** @constant */
            version: 1;
            subscriptionTier: components["schemas"]["Tier"];
            indicators: {
                /** @example ema */
                id: string;
                /** @example Exponential moving average */
                title: string;
                /** @example trend */
                category: string;
                args: components["schemas"]["CapabilityParameter"][];
                argNames: string[];
                output?: components["schemas"]["CapabilityParameter"];
                outputs?: string[];
            }[];
            instruments: {
                /** @example BTCUSDT */
                symbol: string;
                /** @example BTC */
                base: string;
                /** @example USDT */
                quote: string;
                /** @example Crypto */
                market: string;
                source: components["schemas"]["Source"];
                /** @example 2018-01-01 */
                dataStart: string | null;
                /**
                 * @description The UTC day of the latest bar; today unless the bars were imported.
                 * @example 2026-11-02
                 */
                dataEnd: string | null;
            }[];
            operators: {
                compare: string[];
                cross: string[];
                math: string[];
                rolling: string[];
                rollingWindow: string[];
            };
            enums: {
                timeframes: components["schemas"]["Timeframe"][];
                marketFields: string[];
                stateFields: string[];
                patterns: string[];
                positionStyles: string[];
            };
            limits: {
                /** @example 100 */
                maxEntryConditions: number;
                /** @example 100 */
                maxExitConditions: number;
                /** @example 1 */
                maxExits: number;
                /** @example 1000 */
                maxNodes: number;
                /** @example 2000000 */
                maxBacktestBars: number;
            };
            signalGraph: {
                /** @example traseq.signal-graph */
                protocol: string;
                /** @example 2 */
                version: number;
                nodeKinds: string[];
                nodes: {
                    /** @example cross */
                    kind: string;
                    /** @enum {string} */
                    output: "bool" | "value";
                    usesIndicatorCatalog: boolean;
                    inputs: {
                        /** @example left */
                        name: string;
                        /** @enum {string} */
                        kind: "bool_ref" | "series_ref" | "value_input";
                        required: boolean;
                        /** @enum {string} */
                        cardinality: "one" | "many";
                        supportsConst: boolean;
                    }[];
                    fields: components["schemas"]["CapabilityParameter"][];
                }[];
                bindings: {
                    /** @example strategy.entry.trigger */
                    path: string;
                    /** @enum {string} */
                    kind: "bool_ref" | "series_ref" | "value_input";
                    required: boolean;
                    /** @enum {string} */
                    cardinality: "one" | "many";
                }[];
            };
            validation: {
                issueFields: string[];
                issueCodes: {
                    /** @example CYCLE */
                    code: string;
                    /** @example A node depends on itself. */
                    meaning: string;
                }[];
            };
        };
        /** @description `max` and `remaining` are null where there is no limit. */
        Allowance: {
            /** @example 3 */
            used: number;
            /** @example 500 */
            max: number | null;
            /** @example 497 */
            remaining: number | null;
            exceeded: boolean;
        };
        /**
         * @description Each kind's fields follow; `?` marks an optional one. Capabilities give their types and ranges.
         *
         *     - `const` (value): value
         *     - `market` (value): field, timeframe?, offset?, instrument?
         *     - `indicator` (value): indicator, args?, output?, timeframe?, offset?, instrument?
         *     - `state` (value): field, offset?, instrument?
         *     - `rolling` (value): source, op, period, offset?
         *     - `math` (value): op, args
         *     - `capture` (value): value, when, lookback?, offset?
         *     - `pivot` (value): pivotKind, left, right, select?, n?, timeframe?, offset?
         *     - `pivot_meta` (value): pivotKind, left, right, metric, select?, n?, timeframe?, offset?
         *     - `compare` (bool): left, right, op
         *     - `cross` (bool): left, right, op
         *     - `between` (bool): value, lower, upper, inclusiveLower?, inclusiveUpper?
         *     - `near` (bool): left, right, tolerance
         *     - `all` (bool): items
         *     - `any` (bool): items
         *     - `not` (bool): item
         *     - `pattern` (bool): name
         *     - `time_window` (bool): timezone?, weekdays?, dates?, between?, at?, cadence?, interval?, weekday?, dayOfMonth?, anchorMode?
         *     - `sequence` (bool): steps
         *     - `rolling_window` (bool): expr, window, mode, value?
         *     - `state_machine` (bool): set, reset?, ttlBars?, conflictPolicy?
         *     - `event` (bool): name, args
         * @enum {string}
         */
        NodeKind: "const" | "market" | "indicator" | "state" | "rolling" | "math" | "capture" | "pivot" | "pivot_meta" | "compare" | "cross" | "between" | "near" | "all" | "any" | "not" | "pattern" | "time_window" | "sequence" | "rolling_window" | "state_machine" | "event";
        /** @description A node, with the fields of its kind. An operand is `{"ref": id}` or `{"const": number}`. */
        GraphNode: {
            /** @example rising */
            id: string;
            kind: components["schemas"]["NodeKind"];
        } & {
            [key: string]: unknown;
        };
        /** @description Names a node of the graph. */
        Ref: {
            /** @example rising */
            ref: string;
        };
        EntryAction: {
            /** @enum {unknown} */
            side: "long" | "short";
            sizing: {
                /** @enum {unknown} */
                mode: "fixed" | "fixed_cash" | "percent_equity" | "percent_balance";
                value: number;
            };
        };
        Defaults: {
            instrument?: {
                symbol: string;
            };
            /** @enum {unknown} */
            timeframe?: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
            timezone?: string;
            warmupBars?: number;
            maxConcurrentPositions?: number;
        };
        ExitAction: {
            /** @enum {unknown} */
            mode: "fixed" | "percent_position";
            /** @example 100 */
            value: number;
        };
        /** @description Percents are whole numbers: 2 is 2%. */
        Risk: {
            stopLoss?: {
                /** @enum {unknown} */
                mode: "percent";
                value: number;
            };
            takeProfits?: {
                triggerPercent: number;
                closePercent: number;
                /** @enum {unknown} */
                closeBasis?: "initial" | "remaining";
                moveStopToBreakeven?: boolean;
            }[];
            trailingStop?: {
                distancePercent: number;
                activateAfterPercent?: number;
            };
        };
        /**
         * @description Named nodes, and the rules that refer to them.
         * @example {
         *       "protocol": "traseq.signal-graph",
         *       "version": 2,
         *       "nodes": [
         *         {
         *           "id": "strength",
         *           "kind": "indicator",
         *           "indicator": "rsi",
         *           "args": {
         *             "length": 14
         *           }
         *         },
         *         {
         *           "id": "recovers",
         *           "kind": "cross",
         *           "op": "cross_up",
         *           "left": {
         *             "ref": "strength"
         *           },
         *           "right": {
         *             "const": 30
         *           }
         *         }
         *       ],
         *       "strategy": {
         *         "kind": "strategy",
         *         "entry": {
         *           "kind": "entry",
         *           "trigger": {
         *             "ref": "recovers"
         *           },
         *           "action": {
         *             "side": "long",
         *             "sizing": {
         *               "mode": "percent_equity",
         *               "value": 50
         *             }
         *           }
         *         },
         *         "risk": {
         *           "trailingStop": {
         *             "distancePercent": 4
         *           }
         *         }
         *       }
         *     }
         */
        SignalGraph: {
            /** @enum {string} */
            protocol: "traseq.signal-graph";
            /** @constant */
            version: 2;
            nodes: components["schemas"]["GraphNode"][];
            strategy: {
                entry: {
                    trigger: components["schemas"]["Ref"];
                    action: components["schemas"]["EntryAction"];
                    /** @enum {unknown} */
                    kind?: "entry";
                    setup?: components["schemas"]["Ref"];
                    filters?: components["schemas"]["Ref"][];
                    instrument?: {
                        symbol: string;
                    };
                };
                /** @enum {unknown} */
                kind?: "strategy";
                defaults?: components["schemas"]["Defaults"];
                exits?: {
                    when: components["schemas"]["Ref"];
                    action: components["schemas"]["ExitAction"];
                    /** @enum {unknown} */
                    kind?: "exit";
                    reason?: string;
                    priority?: number;
                }[];
                risk?: components["schemas"]["Risk"];
            };
            /**
             * @description The author's own notes.
             * @example {}
             */
            meta?: {
                [key: string]: unknown;
            };
        };
        /** @description Any other object is taken too, so that its faults come back as issues. */
        Unchecked: {
            [key: string]: unknown;
        };
        /** @description A graph node that needs no id. An operand is another such node, or `{"const": number}`. */
        TreeNode: {
            kind: components["schemas"]["NodeKind"];
        } & {
            [key: string]: unknown;
        };
        /**
         * @description The same language with its nodes nested. The vendor has not published its syntax tree, so this one is Tradefloor's own.
         * @example {
         *       "Strategy": {
         *         "entry": {
         *           "trigger": {
         *             "kind": "pattern",
         *             "name": "hammer"
         *           },
         *           "action": {
         *             "side": "long",
         *             "sizing": {
         *               "mode": "percent_equity",
         *               "value": 50
         *             }
         *           }
         *         }
         *       }
         *     }
         */
        StrategyAst: {
            Strategy: {
                entry: {
                    trigger: components["schemas"]["TreeNode"];
                    action: components["schemas"]["EntryAction"];
                    /** @enum {unknown} */
                    kind?: "entry";
                    setup?: components["schemas"]["TreeNode"];
                    filters?: components["schemas"]["TreeNode"][];
                    instrument?: {
                        symbol: string;
                    };
                };
                /** @enum {unknown} */
                kind?: "strategy";
                defaults?: components["schemas"]["Defaults"];
                exits?: {
                    when: components["schemas"]["TreeNode"];
                    action: components["schemas"]["ExitAction"];
                    /** @enum {unknown} */
                    kind?: "exit";
                    reason?: string;
                    priority?: number;
                }[];
                risk?: components["schemas"]["Risk"];
                warmupPeriod?: number;
            };
        };
        /**
         * @example {
         *       "positionStyle": "single",
         *       "warmupPeriod": 100
         *     }
         */
        Settings: {
            /** @enum {unknown} */
            positionStyle?: "single" | "pyramid" | "accumulate";
            warmupPeriod?: number;
            maxConcurrentPositions?: number;
            accumulation?: {
                /** @enum {unknown} */
                triggerMode: "scheduled" | "signal" | "scheduled_and_signal";
                schedule?: {
                    /** @enum {unknown} */
                    cadence: "daily" | "weekly" | "monthly";
                    interval?: number;
                    weekday?: number;
                    dayOfMonth?: number;
                    /** @enum {unknown} */
                    anchorMode?: "backtest_start";
                };
                maxAdds?: number;
                budgetCap?: number;
                targetAllocationPct?: number;
                stopWhenNoCash?: boolean;
                /** @enum {unknown} */
                exitLotMatching?: "fifo" | "lifo" | "weighted_average";
            };
        };
        /**
         * @description A strategy as `signalGraph` or as `strategyAst`.
         * @example {
         *       "signalGraph": {
         *         "protocol": "traseq.signal-graph",
         *         "version": 2,
         *         "nodes": [
         *           {
         *             "id": "strength",
         *             "kind": "indicator",
         *             "indicator": "rsi",
         *             "args": {
         *               "length": 14
         *             }
         *           },
         *           {
         *             "id": "recovers",
         *             "kind": "cross",
         *             "op": "cross_up",
         *             "left": {
         *               "ref": "strength"
         *             },
         *             "right": {
         *               "const": 30
         *             }
         *           }
         *         ],
         *         "strategy": {
         *           "kind": "strategy",
         *           "entry": {
         *             "kind": "entry",
         *             "trigger": {
         *               "ref": "recovers"
         *             },
         *             "action": {
         *               "side": "long",
         *               "sizing": {
         *                 "mode": "percent_equity",
         *                 "value": 50
         *               }
         *             }
         *           },
         *           "risk": {
         *             "trailingStop": {
         *               "distancePercent": 4
         *             }
         *           }
         *         }
         *       },
         *       "settings": {
         *         "positionStyle": "single",
         *         "warmupPeriod": 100
         *       }
         *     }
         */
        Submission: {
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        Validation: {
            valid: boolean;
            summary: {
                /** @example 0 */
                errors: number;
                /** @example 1 */
                warnings: number;
            };
            issues: components["schemas"]["Issue"][];
            subscriptionTier: components["schemas"]["Tier"];
        };
        /** @description Inside a strategy, a version comes without its content. */
        Version: {
            id: components["schemas"]["Id"];
            strategyId: components["schemas"]["Id"];
            /** @example 1 */
            version: number;
            /** @enum {string} */
            status: "ready" | "draft" | "archived";
            /**
             * @description SHA-256 of the content, whatever the order of its keys.
             * @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354
             */
            strategyHash: string;
            /** @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301 */
            forkedFromVersionId: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            finalizedAt: string | null;
            /**
             * @description As submitted.
             * @example {
             *       "protocol": "traseq.signal-graph",
             *       "version": 2,
             *       "nodes": [
             *         {
             *           "id": "strength",
             *           "kind": "indicator",
             *           "indicator": "rsi",
             *           "args": {
             *             "length": 14
             *           }
             *         },
             *         {
             *           "id": "recovers",
             *           "kind": "cross",
             *           "op": "cross_up",
             *           "left": {
             *             "ref": "strength"
             *           },
             *           "right": {
             *             "const": 30
             *           }
             *         }
             *       ],
             *       "strategy": {
             *         "kind": "strategy",
             *         "entry": {
             *           "kind": "entry",
             *           "trigger": {
             *             "ref": "recovers"
             *           },
             *           "action": {
             *             "side": "long",
             *             "sizing": {
             *               "mode": "percent_equity",
             *               "value": 50
             *             }
             *           }
             *         },
             *         "risk": {
             *           "trailingStop": {
             *             "distancePercent": 4
             *           }
             *         }
             *       }
             *     }
             */
            signalGraph?: {
                [key: string]: unknown;
            };
            /**
             * @description As submitted.
             * @example {
             *       "Strategy": {
             *         "entry": {
             *           "trigger": {
             *             "kind": "pattern",
             *             "name": "hammer"
             *           },
             *           "action": {
             *             "side": "long",
             *             "sizing": {
             *               "mode": "percent_equity",
             *               "value": 50
             *             }
             *           }
             *         }
             *       }
             *     }
             */
            strategyAst?: {
                [key: string]: unknown;
            };
            /**
             * @description As submitted.
             * @example {
             *       "positionStyle": "single",
             *       "warmupPeriod": 100
             *     }
             */
            settings?: {
                [key: string]: unknown;
            };
            warnings?: components["schemas"]["Issue"][];
        };
        Strategy: {
            id: components["schemas"]["Id"];
            /** @example RSI recovery */
            name: string;
            /** @example Buys when the RSI climbs back above 30. */
            description: string | null;
            /** @enum {string} */
            status: "active" | "trashed";
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            trashedAt: string | null;
            /** @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301 */
            primaryVersionId: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Newest first. */
            versions: components["schemas"]["Version"][];
        };
        Pagination: {
            /** @example 1 */
            page: number;
            /** @example 20 */
            limit: number;
            /** @example 1 */
            total: number;
            /** @example 1 */
            totalPages: number;
        };
        /**
         * @example {
         *       "name": "RSI recovery",
         *       "signalGraph": {
         *         "protocol": "traseq.signal-graph",
         *         "version": 2,
         *         "nodes": [
         *           {
         *             "id": "strength",
         *             "kind": "indicator",
         *             "indicator": "rsi",
         *             "args": {
         *               "length": 14
         *             }
         *           },
         *           {
         *             "id": "recovers",
         *             "kind": "cross",
         *             "op": "cross_up",
         *             "left": {
         *               "ref": "strength"
         *             },
         *             "right": {
         *               "const": 30
         *             }
         *           }
         *         ],
         *         "strategy": {
         *           "kind": "strategy",
         *           "entry": {
         *             "kind": "entry",
         *             "trigger": {
         *               "ref": "recovers"
         *             },
         *             "action": {
         *               "side": "long",
         *               "sizing": {
         *                 "mode": "percent_equity",
         *                 "value": 50
         *               }
         *             }
         *           },
         *           "risk": {
         *             "trailingStop": {
         *               "distancePercent": 4
         *             }
         *           }
         *         }
         *       },
         *       "settings": {
         *         "positionStyle": "single",
         *         "warmupPeriod": 100
         *       }
         *     }
         */
        NewStrategy: {
            /** @example RSI recovery */
            name: string;
            /** @example Buys when the RSI climbs back above 30. */
            description?: string;
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        /**
         * @example {
         *       "confirm": true
         *     }
         */
        Confirmation: {
            /** @constant */
            confirm: true;
        };
        Success: {
            /** @constant */
            success: true;
        };
        /**
         * @example {
         *       "version": 1,
         *       "signalGraph": {
         *         "protocol": "traseq.signal-graph",
         *         "version": 2,
         *         "nodes": [
         *           {
         *             "id": "strength",
         *             "kind": "indicator",
         *             "indicator": "rsi",
         *             "args": {
         *               "length": 14
         *             }
         *           },
         *           {
         *             "id": "recovers",
         *             "kind": "cross",
         *             "op": "cross_up",
         *             "left": {
         *               "ref": "strength"
         *             },
         *             "right": {
         *               "const": 30
         *             }
         *           }
         *         ],
         *         "strategy": {
         *           "kind": "strategy",
         *           "entry": {
         *             "kind": "entry",
         *             "trigger": {
         *               "ref": "recovers"
         *             },
         *             "action": {
         *               "side": "long",
         *               "sizing": {
         *                 "mode": "percent_equity",
         *                 "value": 50
         *               }
         *             }
         *           },
         *           "risk": {
         *             "trailingStop": {
         *               "distancePercent": 4
         *             }
         *           }
         *         }
         *       },
         *       "settings": {
         *         "positionStyle": "single",
         *         "warmupPeriod": 100
         *       }
         *     }
         */
        Finalization: {
            /** @example 1 */
            version?: number;
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            settings?: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
            /** @description Has no effect, since warnings never block. */
            ignoreWarnings?: boolean;
            forkedFromVersionId?: components["schemas"]["Id"];
        };
        /**
         * @description Either form of the strategy replaces the stored one.
         * @example {
         *       "settings": {
         *         "positionStyle": "single",
         *         "warmupPeriod": 100
         *       }
         *     }
         */
        VersionChanges: {
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            settings?: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        Template: {
            /** @example sma-cross */
            key: string;
            /** @example Moving average cross */
            name: string;
            /** @example Holds while the fast average is above the slow one. */
            description: string;
            /** @example trend */
            category: string;
            tags: string[];
            signalGraph: components["schemas"]["SignalGraph"];
            settings: components["schemas"]["Settings"];
        };
        /** @enum {string} */
        BacktestStatus: "succeeded" | "queued" | "running" | "failed" | "cancelled";
        /**
         * @description Epoch milliseconds or seconds, an ISO date or time, a span before the end (`30d`, `2w`, `6m`, `1y`), `ytd`, `now` or `inception`.
         * @example 6m
         */
        Moment: number | string;
        /** @description The bars that open from `start` to `end`, both included. Default: all history. */
        Range: {
            start?: components["schemas"]["Moment"];
            end?: components["schemas"]["Moment"];
        };
        /**
         * @description A field that the kind does not use is refused.
         * @example {
         *       "kind": "fixed",
         *       "unit": "bps",
         *       "value": 2
         *     }
         */
        Slippage: {
            /** @enum {string} */
            kind: "fixed" | "none" | "volatility_scaled";
            /**
             * @description For `fixed`.
             * @enum {string}
             */
            unit?: "bps" | "ticks";
            /**
             * @description For `fixed`.
             * @example 5
             */
            value?: number;
            /**
             * @description For `ticks`. Default 0.01 for stocks and coins priced at 10 or more.
             * @example 0.01
             */
            tickSize?: number;
            /**
             * @description For `volatility_scaled`, as are the fields below.
             * @enum {string}
             */
            reference?: "atr_pct" | "bar_range_pct";
            /**
             * @description The part of the reference that each fill slips.
             * @example 0.05
             */
            multiplier?: number;
            /** @example 14 */
            atrPeriod?: number;
            /** @example 1 */
            minBps?: number;
            /** @example 50 */
            maxBps?: number;
        };
        /**
         * @description By default there are no costs. An order role picks the fee rate.
         * @example {
         *       "slippage": {
         *         "kind": "fixed",
         *         "unit": "bps",
         *         "value": 2
         *       }
         *     }
         */
        Execution: {
            /** @enum {string} */
            entryOrderRole?: "taker" | "maker";
            /** @enum {string} */
            exitOrderRole?: "taker" | "maker";
            /** @enum {string} */
            riskOrderRole?: "taker" | "maker";
            feeModel?: {
                /** @enum {string} */
                kind: "tiered_maker_taker";
                tiers: {
                    /** @example 0 */
                    minCumulativeNotional: number;
                    /** @example 0.001 */
                    makerRate: number;
                    /** @example 0.001 */
                    takerRate: number;
                }[];
            };
            slippage?: components["schemas"]["Slippage"];
            /**
             * @description Whether an entry that cash cannot cover is cut down, the default, or skipped.
             * @enum {string}
             */
            insufficientCash?: "reduce" | "skip";
            /**
             * @description Quantities are rounded down to a multiple of this: 1 for whole shares.
             * @example 1
             */
            quantityStep?: number;
        };
        /**
         * @example {
         *       "timeframe": "4h",
         *       "signalInstrument": {
         *         "symbol": "BTCUSDT"
         *       },
         *       "range": {
         *         "start": "6m"
         *       }
         *     }
         */
        BacktestConfig: {
            timeframe: components["schemas"]["Timeframe"];
            signalInstrument: {
                /** @example BTCUSDT */
                symbol: string;
            };
            range?: components["schemas"]["Range"];
            /**
             * @description Default 10,000.
             * @example 10000
             */
            initialBalance?: number;
            execution?: components["schemas"]["Execution"];
            portfolioRisk?: {
                /**
                 * @description This fraction below peak equity closes everything and ends trading.
                 * @example 0.2
                 */
                maxDrawdown?: number;
                /**
                 * @description This fraction lost in a UTC day closes everything for that day.
                 * @example 0.05
                 */
                maxDailyLoss?: number;
                /**
                 * @description Open value, as a multiple of equity.
                 * @example 1
                 */
                maxGrossExposure?: number;
                /**
                 * @description Margin in use, as a fraction of equity.
                 * @example 0.8
                 */
                maxMarginUtilization?: number;
            };
            /**
             * @description For a bar that holds both stop and target. Default `pessimistic`.
             * @enum {string}
             */
            ambiguityResolution?: "pessimistic" | "bar_direction" | "distance" | "multi_resolution";
            /**
             * @description When finer bars do not tell.
             * @enum {string}
             */
            ambiguityFallback?: "pessimistic" | "bar_direction" | "distance";
        };
        /** @enum {string} */
        ExitReason: "signal" | "stop" | "trailing_stop" | "target" | "risk_limit" | "liquidation" | "reverse" | "time" | "end";
        /**
         * @description Returns and drawdowns are fractions: 0.1 is 10%. A ratio with nothing to divide by is null.
         * @example {
         *       "returnPct": 0.124,
         *       "maxDrawdown": 0.081,
         *       "sharpeRatio": 1.12,
         *       "sortinoRatio": 1.7,
         *       "calmarRatio": 3.2,
         *       "cagr": 0.26,
         *       "profitFactor": 1.45,
         *       "winRate": 0.42,
         *       "systemQualityNumber": 1.3,
         *       "exposure": 0.35,
         *       "buyAndHoldReturnPct": 0.09,
         *       "totalPositions": 31,
         *       "initialBalance": 10000,
         *       "finalEquity": 11240,
         *       "netProfit": 1240,
         *       "totalFees": 96.4,
         *       "source": "simulated",
         *       "strategyTrace": {
         *         "bars": 1098,
         *         "adjustedEntries": 1,
         *         "adjustments": [
         *           {
         *             "time": "2026-11-02T09:30:00.000Z",
         *             "outcome": "reduced",
         *             "cause": "cash",
         *             "wantedQuantity": 1,
         *             "quantity": 0.16
         *           }
         *         ]
         *       },
         *       "ruleStatsSummary": {
         *         "exits": [
         *           {
         *             "reason": "signal",
         *             "count": 31,
         *             "pnl": 1240
         *           }
         *         ]
         *       }
         *     }
         */
        Summary: {
            /** @example 0.124 */
            returnPct: number | null;
            /** @example 0.081 */
            maxDrawdown: number | null;
            /** @example 1.12 */
            sharpeRatio: number | null;
            /** @example 1.7 */
            sortinoRatio: number | null;
            /** @example 3.2 */
            calmarRatio: number | null;
            /** @example 0.26 */
            cagr: number | null;
            /**
             * @description Gains over losses; 999 if nothing lost.
             * @example 1.45
             */
            profitFactor: number | null;
            /** @example 0.42 */
            winRate: number | null;
            /** @example 1.3 */
            systemQualityNumber: number | null;
            /** @example 0.35 */
            exposure: number | null;
            /** @example 0.09 */
            buyAndHoldReturnPct: number | null;
            /** @example 31 */
            totalPositions: number;
            /** @example 10000 */
            initialBalance: number;
            /** @example 11240 */
            finalEquity: number | null;
            /** @example 1240 */
            netProfit: number | null;
            /** @example 96.4 */
            totalFees: number | null;
            source: components["schemas"]["Source"];
            strategyTrace: {
                /** @example 1098 */
                bars: number;
                /**
                 * @description Entries that were cut down or skipped.
                 * @example 1
                 */
                adjustedEntries: number;
                /** @description The first 20 of them. */
                adjustments: {
                    /**
                     * Format: date-time
                     * @example 2026-11-02T09:30:00.000Z
                     */
                    time: string;
                    /** @enum {string} */
                    outcome: "reduced" | "skipped";
                    /** @enum {string} */
                    cause: "cash" | "limit" | "too_small" | "no_value";
                    /** @example 1 */
                    wantedQuantity: number | null;
                    /** @example 0.16 */
                    quantity: number | null;
                }[];
            };
            ruleStatsSummary: {
                exits: {
                    reason: components["schemas"]["ExitReason"];
                    /** @example 31 */
                    count: number;
                    /** @example 1240 */
                    pnl: number | null;
                }[];
            };
        };
        Backtest: {
            id: components["schemas"]["Id"];
            status: components["schemas"]["BacktestStatus"];
            strategyVersionId: components["schemas"]["Id"];
            isPrimary: boolean;
            source: components["schemas"]["Source"];
            /** @example BTC/USDT has no closed 4h bar in that range. */
            error: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            startedAt: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            finishedAt: string | null;
            configJson: components["schemas"]["BacktestConfig"];
            strategy: {
                id: components["schemas"]["Id"];
                /** @example RSI recovery */
                name: string;
            };
            summaryJson: components["schemas"]["Summary"] | null;
            result: {
                summaryJson: components["schemas"]["Summary"];
                artifactUrls: {
                    /** @example http://127.0.0.1:8080/research/public/v1/backtests/6f1c/trades */
                    trades: string;
                    /** @example http://127.0.0.1:8080/research/public/v1/backtests/6f1c/equity */
                    equity: string;
                };
            } | null;
            /** @description Pages that open in a browser for whoever has the link. With a key, each leads to its API route. */
            appLinks: {
                /** @example http://127.0.0.1:8080/research/view/0b6f */
                backtest: string;
                /** @example http://127.0.0.1:8080/research/view/0b6f?part=equity#equity */
                backtestCharts: string;
                /** @example http://127.0.0.1:8080/research/view/0b6f?part=trades#trades */
                backtestTrades: string;
                /** @example http://127.0.0.1:8080/research/view/0b6f#figures */
                backtestAnalytics: string;
                /** @example http://127.0.0.1:8080/research/view/0b6f?part=strategy#strategy */
                strategy: string;
                /** @example http://127.0.0.1:8080/research/view/0b6f?part=strategyBacktests */
                strategyBacktests: string;
            };
            runContext: {
                instrument: {
                    /** @example BTCUSDT */
                    symbol: string;
                    venue: components["schemas"]["Source"];
                    /** @example Crypto */
                    marketType: string;
                };
                timeframe: components["schemas"]["Timeframe"];
                range: components["schemas"]["Range"] | null;
                resolvedRange: {
                    /**
                     * @description Epoch milliseconds.
                     * @example 1780272000000
                     */
                    start: number;
                    /**
                     * @description Epoch milliseconds.
                     * @example 1796083200000
                     */
                    end: number;
                };
                /** @example 10000 */
                initialBalance: number;
                execution: components["schemas"]["Execution"];
                strategyId: components["schemas"]["Id"];
                strategyVersionId: components["schemas"]["Id"];
                /** @example 1 */
                strategyVersionNumber: number;
                /**
                 * Format: date-time
                 * @example 2026-11-02T09:30:00.000Z
                 */
                createdAt: string;
                /**
                 * Format: date-time
                 * @example 2026-11-02T09:30:00.000Z
                 */
                startedAt: string | null;
                /**
                 * Format: date-time
                 * @example 2026-11-02T09:30:00.000Z
                 */
                finishedAt: string | null;
            };
            warnings?: string[];
        };
        /**
         * @example {
         *       "strategyVersionId": "6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301",
         *       "config": {
         *         "timeframe": "4h",
         *         "signalInstrument": {
         *           "symbol": "BTCUSDT"
         *         },
         *         "range": {
         *           "start": "6m"
         *         },
         *         "execution": {
         *           "slippage": {
         *             "kind": "fixed",
         *             "unit": "bps",
         *             "value": 2
         *           }
         *         }
         *       }
         *     }
         */
        NewBacktest: {
            strategyVersionId: components["schemas"]["Id"];
            config: components["schemas"]["BacktestConfig"];
        };
        /** @description One position, from entry to flat. A fill carries the opening time of its bar. */
        Trade: {
            /** @example 1 */
            number: number;
            /** @enum {string} */
            side: "long" | "short";
            /** @example 0.08 */
            quantity: number;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            entryTime: string;
            /** @example 61250 */
            entryPrice: number;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            exitTime: string;
            /**
             * @description Averaged over the exits.
             * @example 63100
             */
            exitPrice: number;
            exitReason: components["schemas"]["ExitReason"];
            /** @example 9.95 */
            fees: number;
            /**
             * @description Net of fees.
             * @example 138.05
             */
            pnl: number;
            exits: {
                /**
                 * Format: date-time
                 * @example 2026-11-02T09:30:00.000Z
                 */
                time: string;
                /** @example 63100 */
                price: number;
                /** @example 0.08 */
                quantity: number;
                reason: components["schemas"]["ExitReason"];
                /** @example Trend ended */
                label?: string;
            }[];
        };
        /**
         * @description The backtest must have succeeded.
         * @example {
         *       "sourceBacktestId": "6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301"
         *     }
         */
        RobustnessRequest: {
            sourceBacktestId: components["schemas"]["Id"];
            /**
             * @description The list of scenarios.
             * @default core_v1
             * @enum {string}
             */
            preset?: "core_v1";
        };
        /** @description The main figures of a run. */
        Figures: {
            /**
             * @description The return, as a fraction of the starting balance.
             * @example 0.12
             */
            returnPct: number | null;
            /**
             * @description The deepest fall from a peak, as a fraction.
             * @example 0.08
             */
            maxDrawdown: number | null;
            /**
             * @description For a year.
             * @example 1.1
             */
            sharpeRatio: number | null;
            /**
             * @description Gains over losses; 999 if nothing lost.
             * @example 1.45
             */
            profitFactor: number | null;
            /**
             * @description A fraction.
             * @example 0.42
             */
            winRate: number | null;
            /**
             * @description Closed positions.
             * @example 31
             */
            totalPositions: number;
        };
        AnalysisRun: {
            id: components["schemas"]["Id"];
            /**
             * @description The kind of analysis.
             * @enum {string}
             */
            type: "robustness";
            /**
             * @description The list of scenarios.
             * @enum {string}
             */
            preset: "core_v1";
            /**
             * @description `partial_failed` means that some scenarios failed.
             * @enum {string}
             */
            status: "queued" | "running" | "succeeded" | "partial_failed" | "failed" | "cancelled";
            /**
             * @description Shown in lists.
             * @example Robustness of RSI recovery
             */
            title: string;
            /**
             * @description Your own notes.
             * @example Before going to paper.
             */
            description: string | null;
            sourceBacktestId: components["schemas"]["Id"];
            source: components["schemas"]["Source"];
            /**
             * @description Why the whole run ended without a result.
             * @example The job was cancelled.
             */
            error: string | null;
            /** @description Each is a backtest of its own. The first is the baseline. */
            scenarios: {
                /**
                 * @description Names the scenario.
                 * @example higher_fees
                 */
                key: string;
                /**
                 * @description What differs from the source backtest.
                 * @example Every fill pays 0.1% more in fees.
                 */
                description: string;
                /** @description Null until the run ends, and if the scenario failed. */
                figures: components["schemas"]["Figures"] | null;
                /**
                 * @description Why the scenario failed.
                 * @example BTC/USDT has no closed 4h bar in that range.
                 */
                error: string | null;
            }[];
            /** @description Over the scenarios that have figures, the baseline included. Null until there are some. */
            summary: {
                /**
                 * @description How many have figures.
                 * @example 8
                 */
                scenarioCount: number;
                /**
                 * @description How many have a return above 0.
                 * @example 6
                 */
                profitableCount: number;
                /**
                 * @description A fraction.
                 * @example -0.02
                 */
                worstReturnPct: number;
                /**
                 * @description A fraction.
                 * @example 0.14
                 */
                worstMaxDrawdown: number;
            } | null;
            /**
             * Format: date-time
             * @description When it was queued.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it ended.
             * @example 2026-11-02T09:30:00.000Z
             */
            finishedAt: string | null;
        };
        ComparisonSet: {
            id: components["schemas"]["Id"];
            /**
             * @description Shown in lists.
             * @example Stops compared
             */
            name: string;
            /**
             * @description Your own notes.
             * @example The wider stop trades less.
             */
            notes: string | null;
            /** @description In order. A deleted backtest leaves the set. */
            backtestIds: components["schemas"]["Id"][];
            /**
             * @description How many backtests it holds.
             * @example 1
             */
            backtestCount: number;
            /** @description The backtests side by side. Lists leave it out. */
            backtests?: {
                id: components["schemas"]["Id"];
                status: components["schemas"]["BacktestStatus"];
                /**
                 * @description The strategy's name today.
                 * @example RSI recovery
                 */
                strategyName: string;
                /**
                 * @description The version that ran.
                 * @example 1
                 */
                strategyVersionNumber: number;
                /**
                 * @description What was traded.
                 * @example BTCUSDT
                 */
                symbol: string;
                timeframe: components["schemas"]["Timeframe"];
                source: components["schemas"]["Source"];
                /** @description Null until it has succeeded. */
                figures: components["schemas"]["Figures"] | null;
            }[];
            /**
             * Format: date-time
             * @description When it was saved.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
        };
        /**
         * @example {
         *       "name": "Stops compared",
         *       "backtestIds": [
         *         "6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301"
         *       ]
         *     }
         */
        NewComparisonSet: {
            /**
             * @description Shown in lists.
             * @example Stops compared
             */
            name: string;
            /**
             * @description Your own notes. Null clears them.
             * @example The wider stop trades less.
             */
            notes?: string | null;
            /** @description Backtests of this workspace, in order. The tier limits how many. */
            backtestIds: components["schemas"]["Id"][];
        };
        /**
         * @example {
         *       "notes": "The wider stop trades less."
         *     }
         */
        ComparisonSetChanges: {
            /**
             * @description Shown in lists.
             * @example Stops compared
             */
            name?: string;
            /**
             * @description Your own notes. Null clears them.
             * @example The wider stop trades less.
             */
            notes?: string | null;
            /** @description Backtests of this workspace, in order. The tier limits how many. */
            backtestIds?: components["schemas"]["Id"][];
        };
        /**
         * @description Where the condition stands in a strategy.
         * @enum {string}
         */
        BlockRole: "entry_trigger" | "context_filter" | "confirmation_filter" | "exit";
        TokenGrammar: {
            /**
             * @description Names this kind of document.
             * @enum {string}
             */
            protocol: "traseq.token-grammar";
            /**
             * @description Rises when the grammar changes.
             * @example 1
             */
            version: number;
            /**
             * @description Of the token types and indicators.
             * @example 9c1185a5c5e9fc54
             */
            hash: string;
            subscriptionTier: components["schemas"]["Tier"];
            /**
             * @description The form that tokens compile to.
             * @example {
             *       "form": "signalGraph"
             *     }
             */
            canonical: {
                [key: string]: unknown;
            };
            /**
             * @description The routes that take tokens.
             * @example {
             *       "compile": "/public/v1/blocks/compile"
             *     }
             */
            endpoints: {
                [key: string]: unknown;
            };
            /** @description Where a block can stand. */
            roles: components["schemas"]["BlockRole"][];
            /**
             * @description The categories of token types.
             * @example [
             *       "value",
             *       "bool_condition"
             *     ]
             */
            tokenCategories: string[];
            /** @description Every type of token. */
            tokenTypes: {
                /**
                 * @description Its name.
                 * @example pattern_condition
                 */
                type: string;
                /**
                 * @description What it stands for.
                 * @enum {string}
                 */
                category: "value" | "bool_condition" | "logic" | "action" | "structural";
                /** @description True for every type here. */
                authorableInBlocks: boolean;
                /**
                 * @description The names that its `params` may hold.
                 * @example [
                 *       "pattern"
                 *     ]
                 */
                params: string[];
            }[];
            /**
             * @description None here.
             * @example []
             */
            blockForbiddenTokenTypes: string[];
            /** @description The syntax tree that `materialize` reads. */
            ast: {
                /**
                 * @description Node kinds that are conditions.
                 * @example [
                 *       "compare"
                 *     ]
                 */
                boolExprKinds: string[];
                /**
                 * @description Node kinds that are values.
                 * @example [
                 *       "market"
                 *     ]
                 */
                valueExprKinds: string[];
                /**
                 * @description Where each role is read from.
                 * @example {
                 *       "entry_trigger": "Strategy.entry.trigger"
                 *     }
                 */
                strategy: {
                    [key: string]: unknown;
                };
            };
            /**
             * @description As in the capabilities.
             * @example {
             *       "cross": [
             *         "cross_up",
             *         "cross_down"
             *       ]
             *     }
             */
            operators: {
                [key: string]: unknown;
            };
            /**
             * @description As in the capabilities.
             * @example {
             *       "positionStyles": [
             *         "single"
             *       ]
             *     }
             */
            enums: {
                [key: string]: unknown;
            };
            /**
             * @description As in the capabilities.
             * @example [
             *       {
             *         "id": "rsi"
             *       }
             *     ]
             */
            indicators: {
                [key: string]: unknown;
            }[];
            /**
             * @description Sizes that a condition must keep to.
             * @example {
             *       "maxTokens": 1000
             *     }
             */
            constraints: {
                [key: string]: unknown;
            };
            /**
             * @description How tokens combine.
             * @example [
             *       "A list is infix."
             *     ]
             */
            notes: string[];
        };
        /**
         * @description Send `expr` or `ast`.
         * @example {
         *       "expr": {
         *         "kind": "pattern",
         *         "name": "hammer"
         *       }
         *     }
         */
        TreeCandidate: {
            role?: components["schemas"]["BlockRole"];
            /** @description A condition, as a node of the syntax tree. */
            expr?: {
                [key: string]: unknown;
            };
            /** @description A strategy's syntax tree. The role picks its trigger, its filters or its exit. */
            ast?: {
                [key: string]: unknown;
            };
            /**
             * @description False leaves the fragment out.
             * @default true
             */
            includeFragment?: boolean;
        };
        /** @description One word of a condition. */
        Token: {
            /**
             * @description One of the grammar's token types.
             * @example pattern_condition
             */
            type: string;
            /**
             * @description What the grammar lists for that type.
             * @example {
             *       "pattern": "hammer"
             *     }
             */
            params?: {
                [key: string]: unknown;
            };
        };
        TokenResult: {
            /** @description Whether no issue is an error. */
            valid: boolean;
            role: components["schemas"]["BlockRole"];
            /**
             * @description Which input was read.
             * @enum {string}
             */
            source?: "ast" | "expr" | "tokens";
            /** @description The condition as tokens. Empty if it could not be written as any. */
            tokens: components["schemas"]["Token"][];
            /** @description Errors and warnings, each with its path in the request. */
            issues: components["schemas"]["Issue"][];
            /**
             * @description The condition as a syntax tree.
             * @example {
             *       "kind": "pattern",
             *       "name": "hammer"
             *     }
             */
            normalizedAst?: {
                [key: string]: unknown;
            };
            /** @description The condition as part of a signal graph. Present when it is valid. */
            fragment?: {
                /** @description Each after the nodes that it refers to. */
                nodes: components["schemas"]["GraphNode"][];
                /** @description Where the last node goes in a strategy. It has the one field that the role calls for. */
                assemblyHints: {
                    entryTrigger?: components["schemas"]["Ref"];
                    /** @description For `entry.filters`. */
                    contextFilters?: components["schemas"]["Ref"][];
                    /** @description For `entry.filters`. */
                    confirmationFilters?: components["schemas"]["Ref"][];
                    /** @description For `exits`. */
                    signalExit?: {
                        when: components["schemas"]["Ref"];
                        action: components["schemas"]["ExitAction"];
                    };
                };
                /** @description For the strategy's settings. */
                settingsHints: {
                    /**
                     * @description Three times the look-back, in bars.
                     * @example 45
                     */
                    warmupPeriod: number;
                };
            };
            /**
             * @description The grammar's version.
             * @example 1
             */
            grammarVersion: number;
            /**
             * @description The grammar's hash.
             * @example 9c1185a5c5e9fc54
             */
            grammarHash: string;
        };
        /**
         * @description A condition, written infix: operand, operator, operand, with `logic_and` between conditions.
         * @example [
         *       {
         *         "type": "oscillator_operand",
         *         "params": {
         *           "name": "rsi",
         *           "args": {
         *             "length": 14
         *           }
         *         }
         *       },
         *       {
         *         "type": "cross_condition",
         *         "params": {
         *           "crossOperator": "cross_up"
         *         }
         *       },
         *       {
         *         "type": "constant_operand",
         *         "params": {
         *           "value": 30
         *         }
         *       }
         *     ]
         */
        Tokens: components["schemas"]["Token"][];
        /**
         * @description Send one of `expr`, `ast` and `tokens`.
         * @example {
         *       "expr": {
         *         "kind": "pattern",
         *         "name": "hammer"
         *       }
         *     }
         */
        GrammarCandidate: {
            role?: components["schemas"]["BlockRole"];
            /** @description A condition, as a node of the syntax tree. */
            expr?: {
                [key: string]: unknown;
            };
            /** @description A strategy's syntax tree. The role picks its trigger, its filters or its exit. */
            ast?: {
                [key: string]: unknown;
            };
            /**
             * @description False leaves the fragment out.
             * @default true
             */
            includeFragment?: boolean;
            tokens?: components["schemas"]["Tokens"];
        };
        /**
         * @description The role is `entry_trigger` by default.
         * @example {
         *       "tokens": [
         *         {
         *           "type": "pattern_condition",
         *           "params": {
         *             "pattern": "hammer"
         *           }
         *         }
         *       ]
         *     }
         */
        TokenBlock: {
            tokens: components["schemas"]["Tokens"];
            role?: components["schemas"]["BlockRole"];
            /**
             * @description Accepted, and has no effect.
             * @example RSI leaves oversold
             */
            name?: string;
            /**
             * @description Accepted, and has no effect.
             * @example The RSI rises through 30.
             */
            description?: string;
        };
        /**
         * @description The shelf that a block is listed on.
         * @enum {string}
         */
        BlockCategory: "Signals" | "Trend" | "Momentum" | "Volatility" | "Volume" | "Market";
        Block: {
            id: components["schemas"]["Id"];
            /**
             * @description Shown in lists.
             * @example RSI leaves oversold
             */
            name: string;
            tokens: components["schemas"]["Tokens"];
            /**
             * @description Your own notes.
             * @example The RSI rises through 30.
             */
            description: string | null;
            /**
             * @description A signal is a condition; an indicator may be one value. Default `signal`.
             * @enum {string}
             */
            type: "signal" | "indicator";
            category: components["schemas"]["BlockCategory"];
            /**
             * @description For filtering lists.
             * @example [
             *       "rsi"
             *     ]
             */
            tags: string[];
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi
             */
            indicatorFamily: string | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @enum {string|null}
             */
            direction: "bullish" | "bearish" | "neutral" | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi-level
             */
            exclusiveGroup: string | null;
            /** @description Presets are built in, and read-only. */
            isSystemPreset: boolean;
            /**
             * @description Null for a block of your own.
             * @example rsi_leaves_oversold
             */
            presetKey: string | null;
            /** @description Always false, since no route pins a block. */
            isPinned: boolean;
            /**
             * Format: date-time
             * @description Always null.
             * @example 2026-11-02T09:30:00.000Z
             */
            pinnedAt: string | null;
            /**
             * Format: date-time
             * @description When it was saved.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
        };
        /**
         * @example {
         *       "name": "Hammer",
         *       "tokens": [
         *         {
         *           "type": "pattern_condition",
         *           "params": {
         *             "pattern": "hammer"
         *           }
         *         }
         *       ]
         *     }
         */
        NewBlock: {
            /**
             * @description Shown in lists.
             * @example RSI leaves oversold
             */
            name: string;
            tokens: components["schemas"]["Tokens"];
            /**
             * @description Your own notes.
             * @example The RSI rises through 30.
             */
            description?: string | null;
            /**
             * @description A signal is a condition; an indicator may be one value. Default `signal`.
             * @enum {string}
             */
            type?: "signal" | "indicator";
            category?: components["schemas"]["BlockCategory"];
            /**
             * @description For filtering lists.
             * @example [
             *       "rsi"
             *     ]
             */
            tags?: string[];
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi
             */
            indicatorFamily?: string | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @enum {string|null}
             */
            direction?: "bullish" | "bearish" | "neutral" | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi-level
             */
            exclusiveGroup?: string | null;
            /** @description Accepted, and has no effect, since warnings never block. */
            ignoreWarnings?: boolean;
        };
        /**
         * @example {
         *       "name": "RSI recovers"
         *     }
         */
        BlockChanges: {
            /**
             * @description Shown in lists.
             * @example RSI leaves oversold
             */
            name?: string;
            tokens?: components["schemas"]["Tokens"];
            /**
             * @description Your own notes.
             * @example The RSI rises through 30.
             */
            description?: string | null;
            /**
             * @description A signal is a condition; an indicator may be one value. Default `signal`.
             * @enum {string}
             */
            type?: "signal" | "indicator";
            category?: components["schemas"]["BlockCategory"];
            /**
             * @description For filtering lists.
             * @example [
             *       "rsi"
             *     ]
             */
            tags?: string[];
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi
             */
            indicatorFamily?: string | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @enum {string|null}
             */
            direction?: "bullish" | "bearish" | "neutral" | null;
            /**
             * @description A label. It is stored, and has no effect.
             * @example rsi-level
             */
            exclusiveGroup?: string | null;
            /** @description Accepted, and has no effect, since warnings never block. */
            ignoreWarnings?: boolean;
        };
        /** @enum {string} */
        ConditionRole: "entry_condition" | "exit_condition";
        /**
         * @description `rising_edge`, the default, fires when the condition turns true.
         * @enum {string}
         */
        TriggerPolicy: "rising_edge" | "every_closed_bar_true";
        Monitor: {
            id: components["schemas"]["Id"];
            /** @enum {string} */
            status: "active" | "paused" | "archived";
            strategyVersionId: components["schemas"]["Id"];
            /** @example BTCUSDT */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            source: components["schemas"]["Source"];
            conditionRole: components["schemas"]["ConditionRole"];
            triggerPolicy: components["schemas"]["TriggerPolicy"];
            /** @enum {string} */
            evaluationMode: "closed_bar";
            /**
             * @description Your own notes, up to 4,000 characters of JSON.
             * @example {
             *       "desk": "swing"
             *     }
             */
            metadata: {
                [key: string]: unknown;
            };
            state: {
                /**
                 * @description Epoch milliseconds.
                 * @example 1793610000000
                 */
                lastBarOpenTs: number | null;
                lastConditionValue: boolean;
                /**
                 * @description The same as `lastBarOpenTs`.
                 * @example 1793610000000
                 */
                lastEvaluatedBarTs: number | null;
                /**
                 * @description The monitor's latest event.
                 * @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
                 */
                lastEventId: string | null;
                /**
                 * @description The same as `error`.
                 * @example The market has no symbol ACME.
                 */
                lastSkipReason: string | null;
                /**
                 * Format: date-time
                 * @description The close of the last bar read, or else when the monitor was created.
                 * @example 2026-11-02T09:30:00.000Z
                 */
                updatedAt: string;
                /** @example The market has no symbol "ACME". */
                error: string | null;
            };
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it was last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
            /** @description The version that it watches. */
            strategyVersion: {
                id: components["schemas"]["Id"];
                /**
                 * @description Its number.
                 * @example 1
                 */
                version: number;
                /**
                 * @description The same as its `strategyHash`.
                 * @example 9c1185a5c5e9fc54
                 */
                contentHash: string;
                /** @description The strategy that it belongs to. */
                strategy: {
                    id: components["schemas"]["Id"];
                    /**
                     * @description Its name today.
                     * @example RSI recovery
                     */
                    name: string;
                };
            };
        };
        /** @enum {string} */
        EventType: "strategy.condition.satisfied";
        /** @description The body of a webhook. */
        EventPayload: {
            id: components["schemas"]["Id"];
            type: components["schemas"]["EventType"];
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            monitor: {
                id: components["schemas"]["Id"];
                triggerPolicy: components["schemas"]["TriggerPolicy"];
            };
            strategy: {
                versionId: components["schemas"]["Id"];
                /** @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354 */
                hash: string;
            };
            condition: {
                role: components["schemas"]["ConditionRole"];
            };
            market: {
                /** @example BTCUSDT */
                symbol: string;
                timeframe: components["schemas"]["Timeframe"];
                /**
                 * @description Epoch milliseconds.
                 * @example 1793610000000
                 */
                barOpenTs: number;
                /**
                 * @description Epoch milliseconds.
                 * @example 1793613600000
                 */
                barCloseTs: number;
                source: components["schemas"]["Source"];
            };
            evaluation: {
                /** @enum {string} */
                mode: "closed_bar";
            };
            /** @description True in a test delivery. */
            test?: boolean;
        };
        SignalEvent: {
            id: components["schemas"]["Id"];
            type: components["schemas"]["EventType"];
            monitorId: components["schemas"]["Id"];
            strategyVersionId: components["schemas"]["Id"];
            /** @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354 */
            strategyHash: string;
            /**
             * @description An event is made only for a bar that was read.
             * @enum {string}
             */
            evaluationStatus: "evaluated";
            /** @example BTCUSDT */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            conditionRole: components["schemas"]["ConditionRole"];
            triggerPolicy: components["schemas"]["TriggerPolicy"];
            /**
             * @description Epoch milliseconds.
             * @example 1793610000000
             */
            barOpenTs: number;
            /**
             * @description Epoch milliseconds.
             * @example 1793613600000
             */
            barCloseTs: number;
            payload: components["schemas"]["EventPayload"];
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
        };
        WebhookEndpoint: {
            id: components["schemas"]["Id"];
            /** @example https://hooks.example.com/signals */
            url: string;
            eventTypes: components["schemas"]["EventType"][];
            /** @example Alerts */
            description: string | null;
            /** @enum {string} */
            status: "active" | "disabled" | "archived";
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it was last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
        };
        /** @enum {string} */
        Role: "owner" | "admin" | "member" | "viewer";
        Workspace: {
            id: components["schemas"]["Id"];
            /** @example Personal */
            name: string;
            /** @example personal-6f1c2a9e */
            slug: string;
            role: components["schemas"]["Role"];
            tier: components["schemas"]["Tier"];
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
        };
        Member: {
            id: components["schemas"]["Id"];
            /** @example analyst@example.com */
            email: string | null;
            role: components["schemas"]["Role"];
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            joinedAt: string;
        };
        ApiKey: {
            /** @example api_key_42 */
            id: string;
            /** @example nightly-agent */
            name: string;
            /** @example Runs the nightly sweep. */
            description: string | null;
            role: components["schemas"]["KeyRole"];
            scopes: components["schemas"]["Scope"][];
            /** @example trsq_live_7d2f90ab */
            keyPrefix: string;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            expiresAt: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /** @example trsq_live_7d2f90ab_... */
            tokenPreview: string;
            /** @enum {string} */
            status: "active" | "expired" | "revoked";
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            lastUsedAt: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            revokedAt: string | null;
            createdBy: {
                id: components["schemas"]["Id"];
                /** @example analyst@example.com */
                email: string | null;
                /** @example analyst */
                name: string;
            };
        };
        /**
         * @example {
         *       "name": "nightly-agent",
         *       "scopes": [
         *         "workspace_read",
         *         "backtests_read"
         *       ]
         *     }
         */
        NewApiKey: {
            /** @example nightly-agent */
            name: string;
            /** @example Runs the nightly sweep. */
            description?: string;
            /**
             * @default member
             * @enum {string}
             */
            role?: "member" | "viewer";
            /** @description Default: all. */
            scopes?: components["schemas"]["Scope"][];
            /**
             * Format: date-time
             * @description In the future.
             * @example 2026-11-02T09:30:00.000Z
             */
            expiresAt?: string | null;
        };
        CreatedApiKey: {
            /** @example api_key_42 */
            id: string;
            /** @example nightly-agent */
            name: string;
            /** @example Runs the nightly sweep. */
            description: string | null;
            role: components["schemas"]["KeyRole"];
            scopes: components["schemas"]["Scope"][];
            /** @example trsq_live_7d2f90ab */
            keyPrefix: string;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            expiresAt: string | null;
            /**
             * Format: date-time
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /** @example trsq_live_7d2f90ab_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF */
            apiKey: string;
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
                 *       "statusCode": 400,
                 *       "message": "name is required.",
                 *       "error": "Bad Request",
                 *       "errorCode": "validation_failed",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "validation_failed",
                 *         "category": "validation",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Bad Request",
                 *         "explanation": "name is required.",
                 *         "nextSteps": [
                 *           "Mend each issue, then send the request again."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The rate limit is reached. */
        RateLimited: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 429,
                 *       "message": "The rate limit is reached.",
                 *       "error": "Too Many Requests",
                 *       "errorCode": "rate_limited",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "rate_limited",
                 *         "category": "rate_limit",
                 *         "severity": "blocker",
                 *         "retryable": true,
                 *         "title": "Too Many Requests",
                 *         "explanation": "The rate limit is reached.",
                 *         "nextSteps": [
                 *           "Wait for Retry-After, then retry."
                 *         ],
                 *         "links": []
                 *       }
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
                 *       "statusCode": 500,
                 *       "message": "The server failed to answer.",
                 *       "error": "Internal Server Error",
                 *       "errorCode": "internal_error",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "internal_error",
                 *         "category": "transient",
                 *         "severity": "blocker",
                 *         "retryable": true,
                 *         "title": "Internal Server Error",
                 *         "explanation": "The server failed to answer.",
                 *         "nextSteps": [
                 *           "Retry with backoff."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The credential is missing or no longer valid. */
        Unauthenticated: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 401,
                 *       "message": "API key has expired",
                 *       "error": "Unauthorized",
                 *       "errorCode": "unauthorized",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "unauthorized",
                 *         "category": "auth",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Unauthorized",
                 *         "explanation": "API key has expired",
                 *         "nextSteps": [
                 *           "Create a new key."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description A scope, a role or a tier's limit forbids it. */
        Forbidden: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 403,
                 *       "message": "This API key lacks the scope strategies_write.",
                 *       "error": "Forbidden",
                 *       "errorCode": "insufficient_scope",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "insufficient_scope",
                 *         "category": "permission",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Forbidden",
                 *         "explanation": "This API key lacks the scope strategies_write.",
                 *         "nextSteps": [
                 *           "Use a key with that scope."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The body is too large. */
        TooLarge: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 413,
                 *       "message": "The body is too large.",
                 *       "error": "Payload Too Large",
                 *       "errorCode": "payload_too_large",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "payload_too_large",
                 *         "category": "validation",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Payload Too Large",
                 *         "explanation": "The body is too large.",
                 *         "nextSteps": [
                 *           "Send a smaller body."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The workspace has nothing with that id. */
        NotFound: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 404,
                 *       "message": "There is no such strategy.",
                 *       "error": "Not Found",
                 *       "errorCode": "not_found",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "not_found",
                 *         "category": "runtime",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Not Found",
                 *         "explanation": "There is no such strategy.",
                 *         "nextSteps": [
                 *           "Check the id."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
        /** @description The resource's state does not allow it. */
        Conflict: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                /**
                 * @example {
                 *       "statusCode": 409,
                 *       "message": "Version 1 is ready, and cannot change.",
                 *       "error": "Conflict",
                 *       "errorCode": "version_locked",
                 *       "path": "/public/v1/strategies",
                 *       "publicAgent": {
                 *         "code": "version_locked",
                 *         "category": "validation",
                 *         "severity": "blocker",
                 *         "retryable": false,
                 *         "title": "Conflict",
                 *         "explanation": "Version 1 is ready, and cannot change.",
                 *         "nextSteps": [
                 *           "Create a new version."
                 *         ],
                 *         "links": []
                 *       }
                 *     }
                 */
                "application/json": components["schemas"]["Error"];
            };
        };
    };
    parameters: {
        /** @description Text that the name must hold, in any case. */
        Search: string;
        /** @description Counts from 1. */
        Page: number;
        /** @description Items on a page. */
        Limit: number;
        /** @description The strategy's id. */
        StrategyId: components["schemas"]["Id"];
        /** @description The version's number. */
        Version: number;
        /** @description The template's key. */
        TemplateKey: string;
        /** @description The backtest's id. */
        BacktestId: components["schemas"]["Id"];
        /** @description Items on a page. */
        LongLimit: number;
        /** @description The analysis run's id. */
        AnalysisRunId: components["schemas"]["Id"];
        /** @description The comparison set's id. */
        ComparisonSetId: components["schemas"]["Id"];
        /** @description The block's id. */
        BlockId: components["schemas"]["Id"];
        /** @description `nextCursor` from an earlier page. */
        Cursor: string;
        /** @description The monitor's id. */
        MonitorId: components["schemas"]["Id"];
        /** @description The event's id. */
        EventId: components["schemas"]["Id"];
        /** @description The endpoint's id. */
        EndpointId: components["schemas"]["Id"];
        /** @description The workspace's id. */
        WorkspaceId: components["schemas"]["Id"];
        /** @description The member's user id. */
        MemberId: components["schemas"]["Id"];
        /** @description The key's id. */
        ApiKeyId: string;
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    getManifest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The manifest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @example Tradefloor Research */
                        name: string;
                        /** @example v1 */
                        version: string;
                        /** @example /public/v1 */
                        basePath: string;
                        /** @example http://127.0.0.1:8080/research */
                        appBaseUrl: string;
                        workflow: {
                            /** @example GET */
                            method: string;
                            /** @example /public/v1/workspace */
                            path: string;
                            /** @example Read the workspace */
                            purpose: string;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The API is up. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "ok";
                    };
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getWorkspaceContext: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The workspace. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        workspace: {
                            id: components["schemas"]["Id"];
                            /** @example Personal */
                            name: string;
                            /** @example personal-6f1c2a9e */
                            slug: string;
                        };
                        role: components["schemas"]["KeyRole"];
                        apiKey: {
                            /** @example api_key_42 */
                            id: string;
                            /** @example nightly-agent */
                            name: string;
                            role: components["schemas"]["KeyRole"];
                            scopes: components["schemas"]["Scope"][];
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            expiresAt: string | null;
                        };
                        subscription: {
                            tier: components["schemas"]["Tier"];
                            unlimited: boolean;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getCapabilities: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The capabilities. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Capabilities"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getUsage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The usage. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        subscription: {
                            tier: components["schemas"]["Tier"];
                        };
                        billingPeriod: {
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            start: string;
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            end: string;
                        };
                        budget: {
                            /** @example 5000 */
                            totalUsd: number;
                            /** @example 1.5 */
                            usedUsd: number;
                            /** @example 4998.5 */
                            remainingUsd: number;
                        };
                        limits: {
                            strategies: components["schemas"]["Allowance"];
                            retainedStrategies: components["schemas"]["Allowance"];
                            savedResults: components["schemas"]["Allowance"];
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    estimateUsage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    timeframe: components["schemas"]["Timeframe"];
                    /**
                     * @description Epoch milliseconds or seconds.
                     * @example 1735689600000
                     */
                    startTs: number;
                    /** @example 1767225600000 */
                    endTs: number;
                    /**
                     * @description Counts only the part of the range that this symbol covers.
                     * @example BTCUSDT
                     */
                    symbol?: string;
                };
            };
        };
        responses: {
            /** @description The estimate. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @example 0.1 */
                        estimatedCostUsd: number;
                        breakdown: {
                            /** @example 100000 */
                            barsPerCredit: number;
                            /** @example 0.1 */
                            minimumCostUsd: number;
                        };
                        /** @example 8760 */
                        estimatedCandleCount: number;
                        /** @example 5000 */
                        currentBalanceUsd: number;
                        /** @example 4999.9 */
                        afterBalanceUsd: number;
                        wouldCauseOverage: boolean;
                        /** @example 0 */
                        overageAmountUsd: number;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Submission"];
            };
        };
        responses: {
            /** @description The issues. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Validation"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listStrategies: {
        parameters: {
            query?: {
                /** @description Which to list. */
                status?: "active" | "trashed" | "all";
                /** @description Text that the name must hold, in any case. */
                search?: components["parameters"]["Search"];
                /** @description Adds the content of each strategy's newest version. */
                includeMetadata?: boolean;
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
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
                        data: components["schemas"]["Strategy"][];
                        pagination: components["schemas"]["Pagination"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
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
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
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
                /** @description The strategy's id. */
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
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example RSI recovery */
                    name?: string;
                    /** @example Buys when the RSI climbs back above 30. */
                    description?: string | null;
                    /** @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301 */
                    primaryVersionId?: string | null;
                };
            };
        };
        responses: {
            /** @description The strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    trashStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Confirmation"];
            };
        };
        responses: {
            /** @description The strategy. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    restoreStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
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
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    purgeStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Confirmation"];
            };
        };
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    finalizeStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Finalization"];
            };
        };
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
                    strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
                    settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
                    forkedFromVersionId?: components["schemas"]["Id"];
                };
            };
        };
        responses: {
            /** @description The version. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version's number. */
                version: components["parameters"]["Version"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version's number. */
                version: components["parameters"]["Version"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version's number. */
                version: components["parameters"]["Version"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["VersionChanges"];
            };
        };
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    archiveStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version's number. */
                version: components["parameters"]["Version"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    restoreStrategyVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The strategy's id. */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version's number. */
                version: components["parameters"]["Version"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSystemStrategies: {
        parameters: {
            query?: {
                /** @description Only this category. */
                category?: string;
                /** @description Text that the name must hold, in any case. */
                search?: components["parameters"]["Search"];
                /** @description Comma-separated. A template must have one of them. */
                tags?: string;
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of templates. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Template"][];
                        pagination: components["schemas"]["Pagination"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getSystemStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The template's key. */
                key: components["parameters"]["TemplateKey"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The template. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Template"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    copySystemStrategy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The template's key. */
                key: components["parameters"]["TemplateKey"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example My cross */
                    name?: string;
                    /** @example Buys when the RSI climbs back above 30. */
                    description?: string;
                };
            };
        };
        responses: {
            /** @description The new strategy. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Strategy"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBacktests: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: "succeeded" | "queued" | "running" | "failed" | "cancelled";
                /** @description Only this strategy's. */
                strategyId?: string;
                /** @description Only this version's. */
                strategyVersionId?: string;
                /** @description Text that the name must hold, in any case. */
                search?: components["parameters"]["Search"];
                /** @description What to sort on. */
                sortBy?: "createdAt" | "returnPct" | "maxDrawdown" | "sharpeRatio" | "profitFactor" | "totalPositions";
                /** @description The direction. */
                order?: "desc" | "asc";
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of backtests. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Backtest"][];
                        pagination: components["schemas"]["Pagination"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    runBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewBacktest"];
            };
        };
        responses: {
            /** @description The backtest. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The backtest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktestProgress: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The progress. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: components["schemas"]["Id"];
                        status: components["schemas"]["BacktestStatus"];
                        /**
                         * @description From 0 to 1.
                         * @example 1
                         */
                        progress: number;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBacktestTrades: {
        parameters: {
            query?: {
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["LongLimit"];
            };
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of trades. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Trade"][];
                        pagination: components["schemas"]["Pagination"];
                        source: components["schemas"]["Source"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBacktestEquity: {
        parameters: {
            query?: {
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["LongLimit"];
            };
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of the curve. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            time: string;
                            /** @example 10138.05 */
                            equity: number;
                        }[];
                        pagination: components["schemas"]["Pagination"];
                        source: components["schemas"]["Source"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBacktestPricePreview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The closes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        source: components["schemas"]["Source"];
                        points: {
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            time: string;
                            /** @example 61250 */
                            close: number;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    setPrimaryBacktest: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The backtest's id. */
                backtestId: components["parameters"]["BacktestId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The backtest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Backtest"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    previewRobustnessAnalysis: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RobustnessRequest"];
            };
        };
        responses: {
            /** @description What the run would do. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        sourceBacktestId: components["schemas"]["Id"];
                        /**
                         * @description The list of scenarios.
                         * @enum {string}
                         */
                        preset: "core_v1";
                        /**
                         * @description How many backtests it would run.
                         * @example 8
                         */
                        scenarioCount: number;
                        /**
                         * @description In credits.
                         * @example 0.8
                         */
                        estimatedCostUsd: number;
                        /** @description In the order that they would run. */
                        scenarios: {
                            /**
                             * @description Names the scenario.
                             * @example higher_fees
                             */
                            key: string;
                            /**
                             * @description What differs from the source backtest.
                             * @example Every fill pays 0.1% more in fees.
                             */
                            description: string;
                        }[];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createRobustnessAnalysis: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["RobustnessRequest"];
            };
        };
        responses: {
            /** @description The run. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisRun"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listAnalysisRuns: {
        parameters: {
            query?: {
                /** @description Only this status. */
                status?: "all" | "queued" | "running" | "succeeded" | "partial_failed" | "failed" | "cancelled";
                /** @description Only this backtest's. */
                sourceBacktestId?: string;
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of runs. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The page. */
                        data: components["schemas"]["AnalysisRun"][];
                        pagination: components["schemas"]["Pagination"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getAnalysisRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The analysis run's id. */
                analysisRunId: components["parameters"]["AnalysisRunId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisRun"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteAnalysisRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The analysis run's id. */
                analysisRunId: components["parameters"]["AnalysisRunId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateAnalysisRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The analysis run's id. */
                analysisRunId: components["parameters"]["AnalysisRunId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Shown in lists.
                     * @example First check
                     */
                    title?: string;
                    /**
                     * @description Null clears it.
                     * @example Before going to paper.
                     */
                    description?: string | null;
                };
            };
        };
        responses: {
            /** @description The run. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AnalysisRun"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listComparisonSets: {
        parameters: {
            query?: {
                /** @description Text that the name must hold, in any case. */
                search?: components["parameters"]["Search"];
                /** @description What to sort on. */
                sortBy?: "createdAt" | "updatedAt" | "name" | "backtestCount";
                /** @description The direction. */
                sortOrder?: "desc" | "asc";
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of sets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The page. */
                        data: components["schemas"]["ComparisonSet"][];
                        pagination: components["schemas"]["Pagination"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createComparisonSet: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewComparisonSet"];
            };
        };
        responses: {
            /** @description The set. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonSet"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getComparisonSet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The comparison set's id. */
                comparisonSetId: components["parameters"]["ComparisonSetId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonSet"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteComparisonSet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The comparison set's id. */
                comparisonSetId: components["parameters"]["ComparisonSetId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateComparisonSet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The comparison set's id. */
                comparisonSetId: components["parameters"]["ComparisonSetId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ComparisonSetChanges"];
            };
        };
        responses: {
            /** @description The set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ComparisonSet"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getTokenGrammar: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The grammar. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenGrammar"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    materializeTokenGrammar: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TreeCandidate"];
            };
        };
        responses: {
            /** @description The tokens, or the issues. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenResult"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateTokenGrammar: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GrammarCandidate"];
            };
        };
        responses: {
            /** @description The verdict. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenResult"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    validateBlock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenBlock"];
            };
        };
        responses: {
            /** @description The verdict. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenResult"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    compileBlock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenBlock"];
            };
        };
        responses: {
            /** @description The fragment, or the issues. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TokenResult"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listBlocks: {
        parameters: {
            query?: {
                /** @description Presets, your own, or both. None is pinned. */
                filter?: "all" | "system" | "custom" | "pinned";
                /** @description Text that the name must hold, in any case. */
                search?: components["parameters"]["Search"];
                /** @description Any of these, separated by commas. */
                tags?: string;
                /** @description Only this type. */
                type?: "signal" | "indicator";
                /** @description Only this category. */
                category?: components["schemas"]["BlockCategory"];
                /** @description Counts from 1. */
                page?: components["parameters"]["Page"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of blocks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The page. */
                        data: components["schemas"]["Block"][];
                        pagination: components["schemas"]["Pagination"];
                        /**
                         * @description Matches in each category, whatever `category` was asked for.
                         * @example {
                         *       "Trend": 2
                         *     }
                         */
                        categoryCounts: {
                            [key: string]: number;
                        };
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createBlock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewBlock"];
            };
        };
        responses: {
            /** @description The block. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Block"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getBlock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The block's id. */
                blockId: components["parameters"]["BlockId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The block. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Block"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteBlock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The block's id. */
                blockId: components["parameters"]["BlockId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateBlock: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The block's id. */
                blockId: components["parameters"]["BlockId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BlockChanges"];
            };
        };
        responses: {
            /** @description The block. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Block"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSignalMonitors: {
        parameters: {
            query?: {
                /** @description Only this status. Default: all but archived. */
                status?: "active" | "paused" | "archived";
                /** @description Only this version's. */
                strategyVersionId?: string;
                /** @description Only this symbol, as the monitor spells it. */
                symbol?: string;
                /** @description Only this timeframe. */
                timeframe?: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
                /** @description `nextCursor` from an earlier page. */
                cursor?: components["parameters"]["Cursor"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of monitors. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Monitor"][];
                        /** @example WyJldmVudHMuMSIsNDJd */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createSignalMonitor: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    strategyVersionId: components["schemas"]["Id"];
                    /** @example BTCUSDT */
                    symbol: string;
                    timeframe: components["schemas"]["Timeframe"];
                    conditionRole: components["schemas"]["ConditionRole"];
                    triggerPolicy?: components["schemas"]["TriggerPolicy"];
                    /**
                     * @description Your own notes, up to 4,000 characters of JSON.
                     * @example {
                     *       "desk": "swing"
                     *     }
                     */
                    metadata?: {
                        [key: string]: unknown;
                    };
                };
            };
        };
        responses: {
            /** @description The monitor. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Monitor"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getSignalMonitor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The monitor's id. */
                monitorId: components["parameters"]["MonitorId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The monitor. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Monitor"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteSignalMonitor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The monitor's id. */
                monitorId: components["parameters"]["MonitorId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The monitor. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Monitor"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateSignalMonitor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The monitor's id. */
                monitorId: components["parameters"]["MonitorId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    status?: "active" | "paused" | "archived";
                    triggerPolicy?: components["schemas"]["TriggerPolicy"];
                    /**
                     * @description Your own notes, up to 4,000 characters of JSON. Null clears them.
                     * @example {
                     *       "desk": "swing"
                     *     }
                     */
                    metadata?: {
                        [key: string]: unknown;
                    } | null;
                };
            };
        };
        responses: {
            /** @description The monitor. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Monitor"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listSignalEvents: {
        parameters: {
            query?: {
                /** @description Only this monitor's. */
                monitorId?: string;
                /** @description `nextCursor` from an earlier page. */
                cursor?: components["parameters"]["Cursor"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SignalEvent"][];
                        /** @example WyJldmVudHMuMSIsNDJd */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    getSignalEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The event's id. */
                eventId: components["parameters"]["EventId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The event. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignalEvent"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listWebhookEndpoints: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The endpoints. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["WebhookEndpoint"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example https://hooks.example.com/signals */
                    url: string;
                    eventTypes?: components["schemas"]["EventType"][];
                    /** @example Alerts */
                    description?: string;
                };
            };
        };
        responses: {
            /** @description The endpoint. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        endpoint: components["schemas"]["WebhookEndpoint"];
                        /** @example whsec_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF */
                        secret: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    deleteWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. */
                endpointId: components["parameters"]["EndpointId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The endpoint. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. */
                endpointId: components["parameters"]["EndpointId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example https://hooks.example.com/signals */
                    url?: string;
                    eventTypes?: components["schemas"]["EventType"][];
                    /** @example Alerts */
                    description?: string | null;
                    /** @enum {string} */
                    status?: "active" | "disabled" | "archived";
                };
            };
        };
        responses: {
            /** @description The endpoint. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookEndpoint"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    testWebhookEndpoint: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The endpoint's id. */
                endpointId: components["parameters"]["EndpointId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The outcome. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        ok: boolean;
                        /**
                         * @description The receiver's HTTP status.
                         * @example 200
                         */
                        status: number | null;
                        /** @example The receiver did not answer within 5000 ms. */
                        error: string | null;
                        eventId: components["schemas"]["Id"];
                        deliveryId: components["schemas"]["Id"];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                /** @description `nextCursor` from an earlier page. */
                cursor?: components["parameters"]["Cursor"];
                /** @description Items on a page. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                /** @description The endpoint's id. */
                endpointId: components["parameters"]["EndpointId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of deliveries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            id: components["schemas"]["Id"];
                            eventId: components["schemas"]["Id"];
                            /** @enum {string} */
                            status: "delivered" | "pending" | "failed";
                            /** @example 1 */
                            attempts: number;
                            /** @example 200 */
                            responseStatus: number | null;
                            /** @example The receiver did not answer within 5000 ms. */
                            error: string | null;
                            /**
                             * Format: date-time
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            nextAttemptAt: string | null;
                        }[];
                        /** @example WyJldmVudHMuMSIsNDJd */
                        nextCursor: string | null;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listWorkspaces: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The workspaces. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Workspace"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createWorkspace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example Swing desk */
                    name: string;
                };
            };
        };
        responses: {
            /** @description The workspace. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    joinWorkspace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description From the invitation. */
                    code: string;
                };
            };
        };
        responses: {
            /** @description The workspace. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Workspace"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description The role that they get.
                     * @default member
                     * @enum {string}
                     */
                    role?: "member" | "admin" | "viewer";
                };
            };
        };
        responses: {
            /** @description The invitation. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Shown only here. */
                        code: string;
                        role: components["schemas"]["Role"];
                        /**
                         * Format: date-time
                         * @description On the server's clock.
                         */
                        expiresAt: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listMembers: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Member"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    addMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @example analyst@example.com */
                    email: string;
                    /**
                     * @default member
                     * @enum {string}
                     */
                    role?: "member" | "admin" | "viewer";
                };
            };
        };
        responses: {
            /** @description The member. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            409: components["responses"]["Conflict"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    removeMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
                /** @description The member's user id. */
                memberId: components["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They have left. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Success"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    updateMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
                /** @description The member's user id. */
                memberId: components["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    role: "member" | "admin" | "viewer";
                };
            };
        };
        responses: {
            /** @description The member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    listApiKeys: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ApiKey"][];
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    createApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewApiKey"];
            };
        };
        responses: {
            /** @description The key. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CreatedApiKey"];
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            413: components["responses"]["TooLarge"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    revokeApiKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The workspace's id. */
                workspaceId: components["parameters"]["WorkspaceId"];
                /** @description The key's id. */
                apiKeyId: components["parameters"]["ApiKeyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key is revoked. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        success: true;
                        /**
                         * Format: date-time
                         * @example 2026-11-02T09:30:00.000Z
                         */
                        revokedAt: string;
                    };
                };
            };
            400: components["responses"]["Invalid"];
            401: components["responses"]["Unauthenticated"];
            403: components["responses"]["Forbidden"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    viewBacktest: {
        parameters: {
            query?: {
                /** @description Which route a request with a key is sent on to. */
                part?: "backtest" | "equity" | "trades" | "strategy" | "strategyBacktests";
            };
            header?: {
                /** @description A key, which the route then checks. */
                "x-api-key"?: string;
                /** @description The same, as a bearer token. */
                Authorization?: string;
            };
            path: {
                /** @description From the link. */
                viewToken: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            /** @description The request carried a key. */
            307: {
                headers: {
                    /** @description The API route. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["Invalid"];
            404: components["responses"]["NotFound"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    viewStrategiesHelp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    viewBacktestsHelp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    viewUsageHelp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
    viewPlanHelp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The page. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /** @example <!doctype html> */
                    "text/html": string;
                };
            };
            400: components["responses"]["Invalid"];
            429: components["responses"]["RateLimited"];
            "5XX": components["responses"]["ServerError"];
        };
    };
}
