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
            /**
             * @description The kind of issue, for programs. The capabilities explain each.
             * @example UNKNOWN_INDICATOR
             */
            code: string;
            /**
             * @description Where it is in the request.
             * @example signalGraph.nodes[0].indicator
             */
            path: string;
            /**
             * @description The first part of the path.
             * @example signalGraph
             */
            field: string;
            /**
             * @description Only an error blocks.
             * @enum {string}
             */
            severity: "error" | "warning";
            /**
             * @description What is wrong, for people.
             * @example There is no indicator named "emma".
             */
            message: string;
            /**
             * @description How to mend it.
             * @example Use "ema", the nearest name.
             */
            suggestion: string;
            /**
             * @description What to put at `path`, in that field's unit, where one value mends the issue.
             * @example ema
             */
            suggestedValue?: string | number;
        };
        Error: {
            /**
             * @description The HTTP status.
             * @example 400
             */
            statusCode: number;
            /**
             * @description What was wrong, for people.
             * @example name is required.
             */
            message: string;
            /**
             * @description The HTTP status in words.
             * @example Bad Request
             */
            error: string;
            /**
             * @description The kind of error, for programs.
             * @example validation_failed
             */
            errorCode: string;
            /**
             * @description The path that was called.
             * @example /public/v1/strategies
             */
            path: string;
            /** @description Each fault in the request, where there are any to name. */
            issues?: components["schemas"]["Issue"][];
            /** @description The same refusal, with advice for an agent. */
            publicAgent: {
                /**
                 * @description The same as `errorCode`.
                 * @example validation_failed
                 */
                code: string;
                /**
                 * @description The broad cause.
                 * @enum {string}
                 */
                category: "validation" | "auth" | "permission" | "plan" | "usage" | "rate_limit" | "runtime" | "transient";
                /**
                 * @description Every error stops the call.
                 * @enum {string}
                 */
                severity: "blocker";
                /** @description Whether the same request may succeed later. */
                retryable: boolean;
                /**
                 * @description The same as `error`.
                 * @example Bad Request
                 */
                title: string;
                /**
                 * @description The same as `message`.
                 * @example name is required.
                 */
                explanation: string;
                /** @description What to do about it. */
                nextSteps: string[];
                /** @description Always empty. */
                links: {
                    /**
                     * @description What kind of page it is.
                     * @enum {string}
                     */
                    rel: "docs";
                    /**
                     * @description The link's text.
                     * @example Reference
                     */
                    label: string;
                    /**
                     * @description The page's address.
                     * @example /docs
                     */
                    href: string;
                }[];
            };
        };
        /**
         * @description An opaque id.
         * @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
         */
        Id: string;
        /**
         * @description A `viewer` key can only read, whatever its scopes.
         * @enum {string}
         */
        KeyRole: "member" | "viewer";
        /** @enum {string} */
        Scope: "workspace_read" | "system_strategies_read" | "strategies_read" | "strategies_write" | "backtests_read" | "backtests_write" | "signal_monitors_read" | "signal_monitors_write" | "signal_events_read" | "webhooks_read" | "webhooks_write" | "analysis_runs_read" | "analysis_runs_write" | "comparison_sets_read" | "comparison_sets_write" | "blocks_read" | "blocks_write";
        /**
         * @description The workspace owner's tier. An unlimited plan reads as `team`.
         * @enum {string}
         */
        Tier: "pro" | "free" | "plus" | "team";
        /** @description One argument or field, with the values that it takes. */
        CapabilityParameter: {
            /**
             * @description Its key in the node, or in `args`.
             * @example length
             */
            name: string;
            /**
             * @description The kind of value that it takes.
             * @enum {string}
             */
            type: "integer" | "number" | "enum" | "boolean" | "string" | "object" | "array";
            /** @description Whether it must be given. */
            required: boolean;
            /** @description The values allowed, for the type `enum`. */
            enumValues?: string[];
            /**
             * @description The least value allowed, in the parameter's own unit.
             * @example 1
             */
            minimum?: number;
            /**
             * @description The greatest value allowed, in the parameter's own unit.
             * @example 100000
             */
            maximum?: number;
            /**
             * @description What is used if it is left out, in the parameter's own unit.
             * @example 20
             */
            default?: number | string;
        };
        /**
         * @description Where the bars came from.
         * @enum {string}
         */
        Source: "simulated" | "imported" | "feed";
        /**
         * @description The length of one bar.
         * @example 1h
         * @enum {string}
         */
        Timeframe: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
        Capabilities: {
            /**
             * @description Names the form of this document.
             * @enum {string}
             */
            protocol: "traseq.capabilities";
            /**
             * @description Of that form.
             * @constant
             */
            version: 1;
            subscriptionTier: components["schemas"]["Tier"];
            /** @description What an `indicator` node can compute. */
            indicators: {
                /**
                 * @description What to put in the node's `indicator`.
                 * @example ema
                 */
                id: string;
                /**
                 * @description Its full name.
                 * @example Exponential moving average
                 */
                title: string;
                /**
                 * @description Its family.
                 * @example trend
                 */
                category: string;
                /** @description What the node's `args` may hold. */
                args: components["schemas"]["CapabilityParameter"][];
                /** @description The names of those. */
                argNames: string[];
                /** @description The node's `output` field. Present if the indicator has several lines. */
                output?: components["schemas"]["CapabilityParameter"];
                /** @description The names of those lines. */
                outputs?: string[];
            }[];
            /** @description The symbols that the market lists, coins first. */
            instruments: {
                /**
                 * @description What to send as a symbol. A pair has no slash.
                 * @example BTCUSDT
                 */
                symbol: string;
                /**
                 * @description What is bought or sold.
                 * @example BTC
                 */
                base: string;
                /**
                 * @description What its price is in.
                 * @example USDT
                 */
                quote: string;
                /**
                 * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                 * @example Crypto
                 */
                market: string;
                source: components["schemas"]["Source"];
                /**
                 * @description The UTC day of its first bar. Null if that is not known.
                 * @example 2018-01-01
                 */
                dataStart: string | null;
                /**
                 * @description The UTC day of the latest bar; today unless the bars were imported.
                 * @example 2026-11-02
                 */
                dataEnd: string | null;
            }[];
            /** @description What each kind of node takes as its operator. */
            operators: {
                /** @description For a `compare` node. */
                compare: string[];
                /** @description For a `cross` node. */
                cross: string[];
                /** @description For a `math` node. */
                math: string[];
                /** @description For a `rolling` node. */
                rolling: string[];
                /** @description The modes of a `rolling_window` node. */
                rollingWindow: string[];
            };
            /** @description The other fixed lists. */
            enums: {
                /** @description The lengths of bar that can be read. */
                timeframes: components["schemas"]["Timeframe"][];
                /** @description What a `market` node can read of a bar. */
                marketFields: string[];
                /** @description What a `state` node can read of the account. */
                stateFields: string[];
                /** @description The candle patterns that a `pattern` node finds. */
                patterns: string[];
                /** @description For `settings.positionStyle`. */
                positionStyles: string[];
            };
            /** @description What the workspace's tier and the server allow. */
            limits: {
                /**
                 * @description How many conditions an entry may depend on.
                 * @example 100
                 */
                maxEntryConditions: number;
                /**
                 * @description How many conditions an exit may depend on.
                 * @example 100
                 */
                maxExitConditions: number;
                /**
                 * @description How many exit rules a strategy may have.
                 * @example 1
                 */
                maxExits: number;
                /**
                 * @description How many nodes a graph may hold.
                 * @example 1000
                 */
                maxNodes: number;
                /**
                 * @description How many bars one backtest may read, over all its series.
                 * @example 2000000
                 */
                maxBacktestBars: number;
            };
            /** @description The grammar of a graph. */
            signalGraph: {
                /**
                 * @description What to send as a graph's `protocol`.
                 * @example traseq.signal-graph
                 */
                protocol: string;
                /**
                 * @description The version number to send in a graph.
                 * @example 2
                 */
                version: number;
                /** @description Every `kind` that a node may have. */
                nodeKinds: string[];
                /** @description What each kind takes and gives. */
                nodes: {
                    /**
                     * @description What to put in the node's `kind`.
                     * @example cross
                     */
                    kind: string;
                    /**
                     * @description Whether it gives a condition or a number.
                     * @enum {string}
                     */
                    output: "bool" | "value";
                    /** @description Whether its `args` come from `indicators`. */
                    usesIndicatorCatalog: boolean;
                    /** @description Its fields that take other nodes. */
                    inputs: {
                        /**
                         * @description The field's name.
                         * @example left
                         */
                        name: string;
                        /**
                         * @description It takes a condition, a value node, or either a value node or a constant.
                         * @enum {string}
                         */
                        kind: "bool_ref" | "series_ref" | "value_input";
                        /** @description Whether it must be given. */
                        required: boolean;
                        /**
                         * @description `many` is a list.
                         * @enum {string}
                         */
                        cardinality: "one" | "many";
                        /** @description Whether it also takes `{"const": number}`. */
                        supportsConst: boolean;
                    }[];
                    /** @description Its other fields. */
                    fields: components["schemas"]["CapabilityParameter"][];
                }[];
                /** @description Where the rules refer to nodes. */
                bindings: {
                    /**
                     * @description The field, from the top of the graph.
                     * @example strategy.entry.trigger
                     */
                    path: string;
                    /**
                     * @description It takes a condition, a value node, or either a value node or a constant.
                     * @enum {string}
                     */
                    kind: "bool_ref" | "series_ref" | "value_input";
                    /** @description Whether it must be given. */
                    required: boolean;
                    /**
                     * @description `many` is a list.
                     * @enum {string}
                     */
                    cardinality: "one" | "many";
                }[];
            };
            /** @description How issues are reported. */
            validation: {
                /** @description The fields that an issue can have. */
                issueFields: string[];
                /** @description Every code that validation gives. */
                issueCodes: {
                    /**
                     * @description As it appears in an issue.
                     * @example CYCLE
                     */
                    code: string;
                    /**
                     * @description What it says is wrong.
                     * @example A node depends on itself.
                     */
                    meaning: string;
                }[];
            };
        };
        /** @description `max` and `remaining` are null where there is no limit. */
        Allowance: {
            /**
             * @description How many the workspace holds.
             * @example 3
             */
            used: number;
            /**
             * @description How many its tier allows.
             * @example 500
             */
            max: number | null;
            /**
             * @description How many more fit.
             * @example 497
             */
            remaining: number | null;
            /** @description True when no more fit. */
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
            /**
             * @description Your name for the node, by which others refer to it.
             * @example rising
             */
            id: string;
            kind: components["schemas"]["NodeKind"];
        } & {
            [key: string]: unknown;
        };
        /** @description Names a node of the graph. */
        Ref: {
            /**
             * @description The node's `id`.
             * @example rising
             */
            ref: string;
        };
        /** @description The position that an entry opens. */
        EntryAction: {
            /**
             * @description A short gains when the price falls.
             * @enum {unknown}
             */
            side: "long" | "short";
            /** @description How large it is. */
            sizing: {
                /**
                 * @description Sets the unit of `value`.
                 * @enum {unknown}
                 */
                mode: "fixed" | "fixed_cash" | "percent_equity" | "percent_balance";
                /** @description Units of the asset for `fixed`, the account's currency for `fixed_cash`, and otherwise a percentage up to 100. */
                value: number;
            };
        };
        /** @description A backtest's own instrument and timeframe override these, with a warning. */
        Defaults: {
            /** @description What the strategy was written for. */
            instrument?: {
                /** @description Any symbol that the market knows. */
                symbol: string;
            };
            /**
             * @description The bars that it was written for.
             * @enum {unknown}
             */
            timeframe?: "1m" | "5m" | "15m" | "30m" | "1h" | "4h" | "1d" | "1w";
            /** @description The IANA zone of time windows and schedules. Default UTC. */
            timezone?: string;
            /** @description Bars to load before the start, if `warmupPeriod` is not set. */
            warmupBars?: number;
            /** @description How many positions may be open at once, if the settings do not say. */
            maxConcurrentPositions?: number;
        };
        /** @description How much an exit closes. */
        ExitAction: {
            /**
             * @description Sets the unit of `value`.
             * @enum {unknown}
             */
            mode: "fixed" | "percent_position";
            /**
             * @description Units of the asset for `fixed`, and otherwise a percentage of the position.
             * @example 100
             */
            value: number;
        };
        /** @description Percents are whole numbers: 2 is 2%. */
        Risk: {
            /** @description Closes the whole position at a loss. */
            stopLoss?: {
                /**
                 * @description There is only one.
                 * @enum {unknown}
                 */
                mode: "percent";
                /** @description Its distance from the entry, in percent of the price. */
                value: number;
            };
            /** @description Targets, each of which closes a part. */
            takeProfits?: {
                /** @description Its distance from the entry, in percent of the price. */
                triggerPercent: number;
                /** @description How much it closes, in percent of `closeBasis`. */
                closePercent: number;
                /**
                 * @description The position as it was opened, or what is left of it.
                 * @enum {unknown}
                 */
                closeBasis?: "initial" | "remaining";
                /** @description Once it fills, the stop moves to the entry price. */
                moveStopToBreakeven?: boolean;
            }[];
            /** @description A stop that follows the best price. */
            trailingStop?: {
                /** @description How far behind it stays, in percent of that price. */
                distancePercent: number;
                /** @description The gain at which it starts to follow, in percent. Default at once. */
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
            /**
             * @description Names the language.
             * @enum {string}
             */
            protocol: "traseq.signal-graph";
            /**
             * @description Of the language.
             * @constant
             */
            version: 2;
            /** @description Values and conditions, each with an `id`. */
            nodes: components["schemas"]["GraphNode"][];
            /** @description The rules. */
            strategy: {
                /** @description When to open a position. Its trigger, setup and filters must hold on the same bar. */
                entry: {
                    /** @description The condition that sets it off. */
                    trigger: components["schemas"]["Ref"];
                    action: components["schemas"]["EntryAction"];
                    /**
                     * @description A fixed label.
                     * @enum {unknown}
                     */
                    kind?: "entry";
                    /** @description A condition that must hold too. */
                    setup?: components["schemas"]["Ref"];
                    /** @description Further conditions that must all hold. */
                    filters?: components["schemas"]["Ref"][];
                    /** @description What to trade, if it is not what the nodes read. */
                    instrument?: {
                        /** @description Any symbol that the market knows. */
                        symbol: string;
                    };
                };
                /**
                 * @description A fixed label.
                 * @enum {unknown}
                 */
                kind?: "strategy";
                defaults?: components["schemas"]["Defaults"];
                /** @description When to close on a signal. Stops and targets are in `risk`. */
                exits?: {
                    /** @description The condition that sets it off. */
                    when: components["schemas"]["Ref"];
                    action: components["schemas"]["ExitAction"];
                    /**
                     * @description A fixed label.
                     * @enum {unknown}
                     */
                    kind?: "exit";
                    /** @description A label that its fills carry. */
                    reason?: string;
                    /** @description Has no unit and no effect. */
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
            /** @description The rules. */
            Strategy: {
                /** @description When to open a position. Its trigger, setup and filters must hold on the same bar. */
                entry: {
                    /** @description The condition that sets it off. */
                    trigger: components["schemas"]["TreeNode"];
                    action: components["schemas"]["EntryAction"];
                    /**
                     * @description A fixed label.
                     * @enum {unknown}
                     */
                    kind?: "entry";
                    /** @description A condition that must hold too. */
                    setup?: components["schemas"]["TreeNode"];
                    /** @description Further conditions that must all hold. */
                    filters?: components["schemas"]["TreeNode"][];
                    /** @description What to trade, if it is not what the nodes read. */
                    instrument?: {
                        /** @description Any symbol that the market knows. */
                        symbol: string;
                    };
                };
                /**
                 * @description A fixed label.
                 * @enum {unknown}
                 */
                kind?: "strategy";
                defaults?: components["schemas"]["Defaults"];
                /** @description When to close on a signal. Stops and targets are in `risk`. */
                exits?: {
                    /** @description The condition that sets it off. */
                    when: components["schemas"]["TreeNode"];
                    action: components["schemas"]["ExitAction"];
                    /**
                     * @description A fixed label.
                     * @enum {unknown}
                     */
                    kind?: "exit";
                    /** @description A label that its fills carry. */
                    reason?: string;
                    /** @description Has no unit and no effect. */
                    priority?: number;
                }[];
                risk?: components["schemas"]["Risk"];
                /** @description Bars to load before the start. It overrides the setting. */
                warmupPeriod?: number;
            };
        };
        /**
         * @description How positions are opened and added to, and the warm-up.
         * @example {
         *       "positionStyle": "single",
         *       "warmupPeriod": 100
         *     }
         */
        Settings: {
            /**
             * @description One position at a time, several, or buys that add up to a limit.
             * @enum {unknown}
             */
            positionStyle?: "single" | "pyramid" | "accumulate";
            /** @description Bars to load before the start. Default three times the look-back. */
            warmupPeriod?: number;
            /** @description How many positions, or cycles of accumulation, may be open at once. */
            maxConcurrentPositions?: number;
            /** @description For the style `accumulate`. It needs `maxAdds`, `budgetCap` or `targetAllocationPct`. */
            accumulation?: {
                /**
                 * @description Whether a buy needs the schedule, the entry's trigger, or both.
                 * @enum {unknown}
                 */
                triggerMode: "scheduled" | "signal" | "scheduled_and_signal";
                /** @description When buys are due. */
                schedule?: {
                    /**
                     * @description The period of the schedule.
                     * @enum {unknown}
                     */
                    cadence: "daily" | "weekly" | "monthly";
                    /** @description The number of such periods from one buy to the next. Default 1. */
                    interval?: number;
                    /** @description For `weekly`, from 1 (Monday) to 7. */
                    weekday?: number;
                    /** @description For `monthly`, from 1 to 31. */
                    dayOfMonth?: number;
                    /**
                     * @description Makes `weekday` and `dayOfMonth` default to those of the backtest's first bar, in place of 1.
                     * @enum {unknown}
                     */
                    anchorMode?: "backtest_start";
                };
                /** @description How many buys one cycle may make. */
                maxAdds?: number;
                /** @description The most that one cycle's open buys may cost, in the account's currency. */
                budgetCap?: number;
                /** @description The most that may be held, in percent of equity. */
                targetAllocationPct?: number;
                /** @description True stops buying when cash runs short. Otherwise the buy is cut down. */
                stopWhenNoCash?: boolean;
                /**
                 * @description Which buys a partial exit closes: the oldest, the newest, or a part of each.
                 * @enum {unknown}
                 */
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
            /** @description The strategy as named nodes. Send this or `strategyAst`. */
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            /** @description The strategy as a nested tree. Send this or `signalGraph`. */
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            /** @description How positions are opened and added to, and the warm-up. */
            settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        Validation: {
            /** @description Whether no issue is an error. */
            valid: boolean;
            /** @description The issues, counted. */
            summary: {
                /**
                 * @description How many issues block the strategy.
                 * @example 0
                 */
                errors: number;
                /**
                 * @description How many do not.
                 * @example 1
                 */
                warnings: number;
            };
            /** @description Up to 200, each with its path in the request. */
            issues: components["schemas"]["Issue"][];
            subscriptionTier: components["schemas"]["Tier"];
        };
        /** @description Inside a strategy, a version comes without its content. */
        Version: {
            /** @description What backtests and monitors take as `strategyVersionId`. */
            id: components["schemas"]["Id"];
            /** @description The id of its strategy. */
            strategyId: components["schemas"]["Id"];
            /**
             * @description The version number, counted from 1 within the strategy.
             * @example 1
             */
            version: number;
            /**
             * @description Only a draft can change, and only a ready version can run.
             * @enum {string}
             */
            status: "ready" | "draft" | "archived";
            /**
             * @description SHA-256 of the content, whatever the order of its keys.
             * @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354
             */
            strategyHash: string;
            /**
             * @description The id of the version of this strategy that it grew from. It is only recorded.
             * @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
             */
            forkedFromVersionId: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it became ready. Null if it never has.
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
            /** @description What validation found. Present when content has just been stored. */
            warnings?: components["schemas"]["Issue"][];
        };
        Strategy: {
            /** @description The strategy's id. */
            id: components["schemas"]["Id"];
            /**
             * @description What lists and backtests call the strategy.
             * @example RSI recovery
             */
            name: string;
            /**
             * @description Your own notes on it.
             * @example Buys when the RSI climbs back above 30.
             */
            description: string | null;
            /**
             * @description A strategy in the trash cannot run or gain versions until it is restored.
             * @enum {string}
             */
            status: "active" | "trashed";
            /**
             * Format: date-time
             * @description When it went to the trash. Otherwise null.
             * @example 2026-11-02T09:30:00.000Z
             */
            trashedAt: string | null;
            /**
             * @description The id of the ready version that stands for the strategy. Null for none.
             * @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
             */
            primaryVersionId: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it or one of its versions last changed.
             * @example 2026-11-02T09:30:00.000Z
             */
            updatedAt: string;
            /** @description Newest first. */
            versions: components["schemas"]["Version"][];
        };
        /** @description Where this page stands in the whole list. */
        Pagination: {
            /**
             * @description This page, counted from 1.
             * @example 1
             */
            page: number;
            /**
             * @description How many items a page holds, at most.
             * @example 20
             */
            limit: number;
            /**
             * @description How many items there are, on all pages.
             * @example 1
             */
            total: number;
            /**
             * @description How many pages they fill.
             * @example 1
             */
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
            /**
             * @description What lists and backtests call the strategy.
             * @example RSI recovery
             */
            name: string;
            /**
             * @description Your own notes on it.
             * @example Buys when the RSI climbs back above 30.
             */
            description?: string;
            /** @description The strategy as named nodes. Send this or `strategyAst`. */
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            /** @description The strategy as a nested tree. Send this or `signalGraph`. */
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            /** @description How positions are opened and added to, and the warm-up. */
            settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        /**
         * @example {
         *       "confirm": true
         *     }
         */
        Confirmation: {
            /**
             * @description Guards against a call made by mistake.
             * @constant
             */
            confirm: true;
        };
        Success: {
            /**
             * @description Always true, since a failure is an error.
             * @constant
             */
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
            /**
             * @description The version number of the draft to finalise. Without it, the content becomes a new version.
             * @example 1
             */
            version?: number;
            /** @description The strategy as named nodes. Send this or `strategyAst`. */
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            /** @description The strategy as a nested tree. Send this or `signalGraph`. */
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            /** @description How positions are opened and added to, and the warm-up. */
            settings?: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
            /** @description Has no effect, since warnings never block. */
            ignoreWarnings?: boolean;
            /** @description The id of the version of this strategy that it grew from. It is only recorded. */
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
            /** @description The strategy as named nodes. Send this or `strategyAst`. */
            signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
            /** @description The strategy as a nested tree. Send this or `signalGraph`. */
            strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
            /** @description How positions are opened and added to, and the warm-up. */
            settings?: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
        };
        Template: {
            /**
             * @description What its routes call it.
             * @example sma-cross
             */
            key: string;
            /**
             * @description The name that a copy gets by default.
             * @example Moving average cross
             */
            name: string;
            /**
             * @description When it buys and sells.
             * @example Holds while the fast average is above the slow one.
             */
            description: string;
            /**
             * @description Its family, by which the list can be filtered.
             * @example trend
             */
            category: string;
            /** @description Words by which the list can be filtered. */
            tags: string[];
            signalGraph: components["schemas"]["SignalGraph"];
            /** @description How positions are opened and added to, and the warm-up. */
            settings: components["schemas"]["Settings"];
        };
        /**
         * @description Final once it is `succeeded`, `failed` or `cancelled`.
         * @enum {string}
         */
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
            /**
             * @description No slippage, a fixed distance, or one that follows volatility.
             * @enum {string}
             */
            kind: "fixed" | "none" | "volatility_scaled";
            /**
             * @description For `fixed`.
             * @enum {string}
             */
            unit?: "bps" | "ticks";
            /**
             * @description For `fixed`, in basis points or ticks, as `unit` says.
             * @example 5
             */
            value?: number;
            /**
             * @description For `ticks`, one tick in the quote currency. Default 0.01 for stocks, and for coins priced at 10 or more.
             * @example 0.01
             */
            tickSize?: number;
            /**
             * @description For `volatility_scaled`, as are the fields below.
             * @enum {string}
             */
            reference?: "atr_pct" | "bar_range_pct";
            /**
             * @description The fraction of the reference that each fill slips.
             * @example 0.05
             */
            multiplier?: number;
            /**
             * @description How many bars the ATR is taken over. Default 14.
             * @example 14
             */
            atrPeriod?: number;
            /**
             * @description The least slippage, in basis points. Default 0.
             * @example 1
             */
            minBps?: number;
            /**
             * @description The most slippage, in basis points. Default 5,000.
             * @example 50
             */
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
            /**
             * @description The fee rate that entries pay. Default `taker`.
             * @enum {string}
             */
            entryOrderRole?: "taker" | "maker";
            /**
             * @description The fee rate that signal exits pay. Default `taker`.
             * @enum {string}
             */
            exitOrderRole?: "taker" | "maker";
            /**
             * @description The fee rate that stops and targets pay. Default `taker`.
             * @enum {string}
             */
            riskOrderRole?: "taker" | "maker";
            /** @description Fees, by the value traded so far. */
            feeModel?: {
                /**
                 * @description There is only one model.
                 * @enum {string}
                 */
                kind: "tiered_maker_taker";
                /** @description The highest that has been reached applies. One must start at 0. */
                tiers: {
                    /**
                     * @description The value traded so far at which the tier starts, in the account's currency.
                     * @example 0
                     */
                    minCumulativeNotional: number;
                    /**
                     * @description The fee, as a fraction of a fill's value. A rebate is negative.
                     * @example 0.001
                     */
                    makerRate: number;
                    /**
                     * @description The same for a taker. The fraction 0.001 is 0.1%.
                     * @example 0.001
                     */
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
            /** @description What the nodes read. It is also traded, unless the entry names an `instrument`. */
            signalInstrument: {
                /**
                 * @description Any symbol that the market knows, with or without a slash.
                 * @example BTCUSDT
                 */
                symbol: string;
            };
            range?: components["schemas"]["Range"];
            /**
             * @description The starting cash, in USD, or in the quote currency if that has no dollar rate. Default 10,000.
             * @example 10000
             */
            initialBalance?: number;
            execution?: components["schemas"]["Execution"];
            /** @description Limits on the whole account. By default there are none. */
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
        /**
         * @description What closed the position, or that part of it. `reverse` is an entry on the other side.
         * @enum {string}
         */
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
            /**
             * @description The gain, as a fraction of the starting balance, despite its name.
             * @example 0.124
             */
            returnPct: number | null;
            /**
             * @description The deepest fall of equity, as a positive fraction of its peak.
             * @example 0.081
             */
            maxDrawdown: number | null;
            /**
             * @description Mean bar return divided by its deviation, annualised, with no risk-free rate.
             * @example 1.12
             */
            sharpeRatio: number | null;
            /**
             * @description Mean bar return divided by the deviation of losses, annualised.
             * @example 1.7
             */
            sortinoRatio: number | null;
            /**
             * @description `cagr` divided by `maxDrawdown`.
             * @example 3.2
             */
            calmarRatio: number | null;
            /**
             * @description The compound gain in a year of 365.25 days, as a fraction of one.
             * @example 0.26
             */
            cagr: number | null;
            /**
             * @description Money won divided by money lost; 999 if nothing lost.
             * @example 1.45
             */
            profitFactor: number | null;
            /**
             * @description The fraction of positions that made a profit.
             * @example 0.42
             */
            winRate: number | null;
            /**
             * @description The mean profit of a position divided by its deviation, times the square root of their number.
             * @example 1.3
             */
            systemQualityNumber: number | null;
            /**
             * @description The fraction of bars on which a position was held.
             * @example 0.35
             */
            exposure: number | null;
            /**
             * @description The price's change from the first open to the last close, as a fraction of one.
             * @example 0.09
             */
            buyAndHoldReturnPct: number | null;
            /**
             * @description How many positions closed.
             * @example 31
             */
            totalPositions: number;
            /**
             * @description The starting cash, in USD, or in the quote currency if that has no dollar rate.
             * @example 10000
             */
            initialBalance: number;
            /**
             * @description Equity at the end, in the currency of `initialBalance`.
             * @example 11240
             */
            finalEquity: number | null;
            /**
             * @description `finalEquity` less `initialBalance`, in the same currency.
             * @example 1240
             */
            netProfit: number | null;
            /**
             * @description All fees paid, in the same currency.
             * @example 96.4
             */
            totalFees: number | null;
            source: components["schemas"]["Source"];
            /** @description How the run went. */
            strategyTrace: {
                /**
                 * @description How many bars it ran over, without the warm-up.
                 * @example 1098
                 */
                bars: number;
                /**
                 * @description How many entries were cut down or skipped.
                 * @example 1
                 */
                adjustedEntries: number;
                /** @description The first 20 of them. */
                adjustments: {
                    /**
                     * Format: date-time
                     * @description The open of the bar on which it was to fill.
                     * @example 2026-11-02T09:30:00.000Z
                     */
                    time: string;
                    /**
                     * @description Whether the entry was made smaller, or not made.
                     * @enum {string}
                     */
                    outcome: "reduced" | "skipped";
                    /**
                     * @description Too little cash, a risk limit, a size below the minimum, or a size or stop that had no value yet.
                     * @enum {string}
                     */
                    cause: "cash" | "limit" | "too_small" | "no_value";
                    /**
                     * @description The size that the rule asked for, in units of the asset.
                     * @example 1
                     */
                    wantedQuantity: number | null;
                    /**
                     * @description The size that was entered, in units of the asset.
                     * @example 0.16
                     */
                    quantity: number | null;
                }[];
            };
            /** @description What closed the positions. */
            ruleStatsSummary: {
                /** @description One row for each reason. */
                exits: {
                    reason: components["schemas"]["ExitReason"];
                    /**
                     * @description How many fills it made.
                     * @example 31
                     */
                    count: number;
                    /**
                     * @description Their profit net of fees, in the currency of `initialBalance`.
                     * @example 1240
                     */
                    pnl: number | null;
                }[];
            };
        };
        Backtest: {
            /** @description The backtest's id. */
            id: components["schemas"]["Id"];
            status: components["schemas"]["BacktestStatus"];
            /** @description The id of the strategy's version, which is not its number. */
            strategyVersionId: components["schemas"]["Id"];
            /** @description Whether it has been chosen as its version's main result. */
            isPrimary: boolean;
            source: components["schemas"]["Source"];
            /**
             * @description Why it failed or was cancelled. Otherwise null.
             * @example BTC/USDT has no closed 4h bar in that range.
             */
            error: string | null;
            /**
             * Format: date-time
             * @description When it was queued, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * Format: date-time
             * @description When a worker first took it. Null while it is queued.
             * @example 2026-11-02T09:30:00.000Z
             */
            startedAt: string | null;
            /**
             * Format: date-time
             * @description When it ended. Null until then.
             * @example 2026-11-02T09:30:00.000Z
             */
            finishedAt: string | null;
            /** @description The `config` that was sent. */
            configJson: components["schemas"]["BacktestConfig"];
            /** @description The strategy that the version belongs to. */
            strategy: {
                /** @description The strategy's id. */
                id: components["schemas"]["Id"];
                /**
                 * @description Its name today.
                 * @example RSI recovery
                 */
                name: string;
            };
            summaryJson: components["schemas"]["Summary"] | null;
            /** @description Null until it has succeeded. */
            result: {
                summaryJson: components["schemas"]["Summary"];
                /** @description Routes that hold the details. They need a key. */
                artifactUrls: {
                    /**
                     * @description The closed positions, in pages.
                     * @example http://127.0.0.1:8080/research/public/v1/backtests/6f1c/trades
                     */
                    trades: string;
                    /**
                     * @description The equity curve, in pages.
                     * @example http://127.0.0.1:8080/research/public/v1/backtests/6f1c/equity
                     */
                    equity: string;
                };
            } | null;
            /** @description Pages that open in a browser for whoever has the link. With a key, each leads to its API route. */
            appLinks: {
                /**
                 * @description The backtest's page.
                 * @example http://127.0.0.1:8080/research/view/0b6f
                 */
                backtest: string;
                /**
                 * @description The same page, at the equity curve.
                 * @example http://127.0.0.1:8080/research/view/0b6f?part=equity#equity
                 */
                backtestCharts: string;
                /**
                 * @description The same page, at the trades.
                 * @example http://127.0.0.1:8080/research/view/0b6f?part=trades#trades
                 */
                backtestTrades: string;
                /**
                 * @description The same page, at the figures.
                 * @example http://127.0.0.1:8080/research/view/0b6f#figures
                 */
                backtestAnalytics: string;
                /**
                 * @description The same page, at the strategy's name. With a key, the strategy.
                 * @example http://127.0.0.1:8080/research/view/0b6f?part=strategy#strategy
                 */
                strategy: string;
                /**
                 * @description The same page. With a key, the strategy's backtests.
                 * @example http://127.0.0.1:8080/research/view/0b6f?part=strategyBacktests
                 */
                strategyBacktests: string;
            };
            /** @description What ran, with the defaults filled in. */
            runContext: {
                /** @description What was traded. */
                instrument: {
                    /**
                     * @description A pair has no slash.
                     * @example BTCUSDT
                     */
                    symbol: string;
                    venue: components["schemas"]["Source"];
                    /**
                     * @description `Crypto`, `USStock`, `Forex` or `Futures`.
                     * @example Crypto
                     */
                    marketType: string;
                };
                timeframe: components["schemas"]["Timeframe"];
                range: components["schemas"]["Range"] | null;
                /** @description From the first bar's open to the last one's close. */
                resolvedRange: {
                    /**
                     * @description The first bar's open, in epoch milliseconds.
                     * @example 1780272000000
                     */
                    start: number;
                    /**
                     * @description The last bar's close, in epoch milliseconds.
                     * @example 1796083200000
                     */
                    end: number;
                };
                /**
                 * @description The starting cash, in USD, or in the quote currency if that has no dollar rate.
                 * @example 10000
                 */
                initialBalance: number;
                execution: components["schemas"]["Execution"];
                /** @description The strategy's id. */
                strategyId: components["schemas"]["Id"];
                /** @description The id of the strategy's version, which is not its number. */
                strategyVersionId: components["schemas"]["Id"];
                /**
                 * @description The version number, counted from 1.
                 * @example 1
                 */
                strategyVersionNumber: number;
                /**
                 * Format: date-time
                 * @description When it was queued, by the server's clock.
                 * @example 2026-11-02T09:30:00.000Z
                 */
                createdAt: string;
                /**
                 * Format: date-time
                 * @description When a worker first took it. Null while it is queued.
                 * @example 2026-11-02T09:30:00.000Z
                 */
                startedAt: string | null;
                /**
                 * Format: date-time
                 * @description When it ended. Null until then.
                 * @example 2026-11-02T09:30:00.000Z
                 */
                finishedAt: string | null;
            };
            /** @description What may make the result mislead, such as missing bars or an option that had no effect. */
            warnings?: string[];
        };
        /**
         * @example {
         *       "strategyVersionId": "9779cb09-645e-4805-8895-295bf1621cac",
         *       "config": {
         *         "timeframe": "4h",
         *         "signalInstrument": {
         *           "symbol": "BTCUSDT"
         *         },
         *         "range": {
         *           "start": "8d"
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
            /** @description The id of a ready version. */
            strategyVersionId: components["schemas"]["Id"];
            /** @description What to run it on, and on what terms. */
            config: components["schemas"]["BacktestConfig"];
        };
        /** @description One position, from entry to flat. A fill carries the opening time of its bar. */
        Trade: {
            /**
             * @description The trade number, counted from 1 in order of entry.
             * @example 1
             */
            number: number;
            /**
             * @description A short gains when the price falls.
             * @enum {string}
             */
            side: "long" | "short";
            /**
             * @description What was entered, in units of the asset.
             * @example 0.08
             */
            quantity: number;
            /**
             * Format: date-time
             * @description The open of the bar that held the entry.
             * @example 2026-11-02T09:30:00.000Z
             */
            entryTime: string;
            /**
             * @description The entry's fill, in the quote currency.
             * @example 61250
             */
            entryPrice: number;
            /**
             * Format: date-time
             * @description The open of the bar that held the last exit.
             * @example 2026-11-02T09:30:00.000Z
             */
            exitTime: string;
            /**
             * @description Averaged over the exits, in the quote currency.
             * @example 63100
             */
            exitPrice: number;
            exitReason: components["schemas"]["ExitReason"];
            /**
             * @description Of the entry and all exits, in the currency of `pnl`.
             * @example 9.95
             */
            fees: number;
            /**
             * @description Net of fees, in USD, or in the quote currency if that has no dollar rate.
             * @example 138.05
             */
            pnl: number;
            /** @description Each fill that reduced it, oldest first. */
            exits: {
                /**
                 * Format: date-time
                 * @description The open of the bar that held it.
                 * @example 2026-11-02T09:30:00.000Z
                 */
                time: string;
                /**
                 * @description In the quote currency.
                 * @example 63100
                 */
                price: number;
                /**
                 * @description What it closed, in units of the asset.
                 * @example 0.08
                 */
                quantity: number;
                reason: components["schemas"]["ExitReason"];
                /**
                 * @description The exit rule's `reason`, if it has one.
                 * @example Trend ended
                 */
                label?: string;
            }[];
        };
        /**
         * @description The backtest must have succeeded.
         * @example {
         *       "sourceBacktestId": "657f997b-e6d8-4af7-8393-aa14fe257a40"
         *     }
         */
        RobustnessRequest: {
            /** @description The id of the backtest that is run again under each scenario. */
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
             * @description Mean bar return divided by its deviation, annualised, with no risk-free rate.
             * @example 1.1
             */
            sharpeRatio: number | null;
            /**
             * @description Money won divided by money lost; 999 if nothing lost.
             * @example 1.45
             */
            profitFactor: number | null;
            /**
             * @description A fraction.
             * @example 0.42
             */
            winRate: number | null;
            /**
             * @description How many positions closed.
             * @example 31
             */
            totalPositions: number;
        };
        AnalysisRun: {
            /** @description The run's id. */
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
            /** @description The id of the backtest that is run again under each scenario. */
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
                 * @description The lowest `returnPct`, as a fraction of the starting balance.
                 * @example -0.02
                 */
                worstReturnPct: number;
                /**
                 * @description The deepest `maxDrawdown`, as a positive fraction.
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
            /** @description The set's id. */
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
                /** @description The backtest's id. */
                id: components["schemas"]["Id"];
                status: components["schemas"]["BacktestStatus"];
                /**
                 * @description The strategy's name today.
                 * @example RSI recovery
                 */
                strategyName: string;
                /**
                 * @description The version number that ran.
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
         *         "657f997b-e6d8-4af7-8393-aa14fe257a40"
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
             * @description The version number, which rises when the grammar changes.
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
             * @description The grammar's version number.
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
            /** @description The block's id. A preset's starts with `preset_`. */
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
         *       "name": "Hammer at the low"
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
        /**
         * @description Which of the version's conditions a monitor reads.
         * @enum {string}
         */
        ConditionRole: "entry_condition" | "exit_condition";
        /**
         * @description `rising_edge`, the default, fires when the condition turns true.
         * @enum {string}
         */
        TriggerPolicy: "rising_edge" | "every_closed_bar_true";
        Monitor: {
            /** @description The monitor's id. */
            id: components["schemas"]["Id"];
            /**
             * @description Only an `active` monitor reads bars. `archived` is final.
             * @enum {string}
             */
            status: "active" | "paused" | "archived";
            /** @description The id of the strategy's version, which is not its number. */
            strategyVersionId: components["schemas"]["Id"];
            /**
             * @description As it was sent.
             * @example BTCUSDT
             */
            symbol: string;
            timeframe: components["schemas"]["Timeframe"];
            source: components["schemas"]["Source"];
            conditionRole: components["schemas"]["ConditionRole"];
            triggerPolicy: components["schemas"]["TriggerPolicy"];
            /**
             * @description Only closed bars are read.
             * @enum {string}
             */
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
            /** @description What it last read. */
            state: {
                /**
                 * @description Epoch milliseconds.
                 * @example 1793610000000
                 */
                lastBarOpenTs: number | null;
                /** @description Whether the condition held on that bar. */
                lastConditionValue: boolean;
                /**
                 * @description The same as `lastBarOpenTs`, in epoch milliseconds.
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
                /**
                 * @description Why it cannot read the market at present. Otherwise null.
                 * @example The market has no symbol "ACME".
                 */
                error: string | null;
            };
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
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
                /** @description The same as `strategyVersionId`. */
                id: components["schemas"]["Id"];
                /**
                 * @description The version number, counted from 1.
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
                    /** @description The strategy's id. */
                    id: components["schemas"]["Id"];
                    /**
                     * @description Its name today.
                     * @example RSI recovery
                     */
                    name: string;
                };
            };
        };
        /**
         * @description A monitor's condition held at a bar's close.
         * @enum {string}
         */
        EventType: "strategy.condition.satisfied";
        /** @description The body of a webhook. */
        EventPayload: {
            /** @description The event's id, also sent as `x-traseq-event-id`. */
            id: components["schemas"]["Id"];
            type: components["schemas"]["EventType"];
            /**
             * Format: date-time
             * @description When the event was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /** @description The monitor that fired. */
            monitor: {
                /** @description The monitor's id. */
                id: components["schemas"]["Id"];
                triggerPolicy: components["schemas"]["TriggerPolicy"];
            };
            /** @description What it watches. */
            strategy: {
                /** @description The id of the strategy's version. */
                versionId: components["schemas"]["Id"];
                /**
                 * @description SHA-256 of that version's content.
                 * @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354
                 */
                hash: string;
            };
            /** @description The condition that held. */
            condition: {
                role: components["schemas"]["ConditionRole"];
            };
            /** @description The bar on which it held. */
            market: {
                /**
                 * @description As the monitor names it.
                 * @example BTCUSDT
                 */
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
            /** @description How it was read. */
            evaluation: {
                /**
                 * @description Only closed bars are read.
                 * @enum {string}
                 */
                mode: "closed_bar";
            };
            /** @description True in a test delivery. */
            test?: boolean;
        };
        SignalEvent: {
            /** @description The event's id, also sent as `x-traseq-event-id`. */
            id: components["schemas"]["Id"];
            type: components["schemas"]["EventType"];
            /** @description The monitor's id. */
            monitorId: components["schemas"]["Id"];
            /** @description The id of the strategy's version, which is not its number. */
            strategyVersionId: components["schemas"]["Id"];
            /**
             * @description SHA-256 of that version's content.
             * @example 9c1185a5c5e9fc54612808977ee8f548b2258d31a7f0c3d4e5b6a79881726354
             */
            strategyHash: string;
            /**
             * @description An event is made only for a bar that was read.
             * @enum {string}
             */
            evaluationStatus: "evaluated";
            /**
             * @description As the monitor names it.
             * @example BTCUSDT
             */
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
             * @description When the event was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
        };
        WebhookEndpoint: {
            /** @description The endpoint's id. */
            id: components["schemas"]["Id"];
            /**
             * @description Where events are posted, by http or https.
             * @example https://hooks.example.com/signals
             */
            url: string;
            /** @description The events to send. There is only one type. */
            eventTypes: components["schemas"]["EventType"][];
            /**
             * @description Your own note on the endpoint.
             * @example Alerts
             */
            description: string | null;
            /**
             * @description Only an `active` endpoint gets events. `archived` is final.
             * @enum {string}
             */
            status: "active" | "disabled" | "archived";
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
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
        /**
         * @description Owners and admins manage members and keys. The keys of a viewer can only read.
         * @enum {string}
         */
        Role: "owner" | "admin" | "member" | "viewer";
        Workspace: {
            /** @description The workspace's id. */
            id: components["schemas"]["Id"];
            /**
             * @description What its members call the workspace.
             * @example Personal
             */
            name: string;
            /**
             * @description Its name in lower case, then the start of its id.
             * @example personal-6f1c2a9e
             */
            slug: string;
            /** @description Your own role in it. */
            role: components["schemas"]["Role"];
            tier: components["schemas"]["Tier"];
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
        };
        Member: {
            /** @description Their user id. */
            id: components["schemas"]["Id"];
            /**
             * @description Null for a user who has none.
             * @example analyst@example.com
             */
            email: string | null;
            role: components["schemas"]["Role"];
            /**
             * Format: date-time
             * @description When they joined, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            joinedAt: string;
        };
        ApiKey: {
            /**
             * @description The key's id, by which to revoke it.
             * @example api_key_42
             */
            id: string;
            /**
             * @description What lists call the key.
             * @example nightly-agent
             */
            name: string;
            /**
             * @description Your own note on what it is for.
             * @example Runs the nightly sweep.
             */
            description: string | null;
            role: components["schemas"]["KeyRole"];
            /** @description What the key may do. */
            scopes: components["schemas"]["Scope"][];
            /**
             * @description The key's first characters, by which to recognise it.
             * @example trsq_live_7d2f90ab
             */
            keyPrefix: string;
            /**
             * Format: date-time
             * @description When the key stops working, by the server's clock. Null for never.
             * @example 2026-11-02T09:30:00.000Z
             */
            expiresAt: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * @description `keyPrefix`, with dots for the secret part.
             * @example trsq_live_7d2f90ab_...
             */
            tokenPreview: string;
            /**
             * @description Only an `active` key works.
             * @enum {string}
             */
            status: "active" | "expired" | "revoked";
            /**
             * Format: date-time
             * @description When it last made a call. Null if it never has.
             * @example 2026-11-02T09:30:00.000Z
             */
            lastUsedAt: string | null;
            /**
             * Format: date-time
             * @description When it was revoked. Otherwise null.
             * @example 2026-11-02T09:30:00.000Z
             */
            revokedAt: string | null;
            /** @description The member who made it. It can do no more than they can. */
            createdBy: {
                /** @description Their user id. */
                id: components["schemas"]["Id"];
                /**
                 * @description Null for a user who has none.
                 * @example analyst@example.com
                 */
                email: string | null;
                /**
                 * @description Their email before the `@`, or else their id.
                 * @example analyst
                 */
                name: string;
            };
        };
        /**
         * @example {
         *       "name": "nightly-agent",
         *       "scopes": [
         *         "workspace_read",
         *         "backtests_read"
         *       ],
         *       "description": "Runs the nightly sweep."
         *     }
         */
        NewApiKey: {
            /**
             * @description What lists call the key.
             * @example nightly-agent
             */
            name: string;
            /**
             * @description Your own note on what it is for.
             * @example Runs the nightly sweep.
             */
            description?: string;
            /**
             * @description A `viewer` key can only read, whatever its scopes.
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
            /**
             * @description The key's id, by which to revoke it.
             * @example api_key_42
             */
            id: string;
            /**
             * @description What lists call the key.
             * @example nightly-agent
             */
            name: string;
            /**
             * @description Your own note on what it is for.
             * @example Runs the nightly sweep.
             */
            description: string | null;
            role: components["schemas"]["KeyRole"];
            /** @description What the key may do. */
            scopes: components["schemas"]["Scope"][];
            /**
             * @description The key's first characters, by which to recognise it.
             * @example trsq_live_7d2f90ab
             */
            keyPrefix: string;
            /**
             * Format: date-time
             * @description When the key stops working, by the server's clock. Null for never.
             * @example 2026-11-02T09:30:00.000Z
             */
            expiresAt: string | null;
            /**
             * Format: date-time
             * @description When it was made, by the server's clock.
             * @example 2026-11-02T09:30:00.000Z
             */
            createdAt: string;
            /**
             * @description The secret. It cannot be read again.
             * @example trsq_live_7d2f90ab_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF
             */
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
        /** @description How many items a page holds, at most. */
        Limit: number;
        /**
         * @description The strategy's id.
         * @example 225530da-ee54-4829-8b11-1c829e01909a
         */
        StrategyId: components["schemas"]["Id"];
        /** @description The version number, counted from 1 within the strategy. */
        Version: number;
        /** @description The template's key. */
        TemplateKey: string;
        /**
         * @description The backtest's id.
         * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
         */
        BacktestId: components["schemas"]["Id"];
        /** @description How many items a page holds, at most. */
        LongLimit: number;
        /**
         * @description The analysis run's id.
         * @example 7169998c-28d9-4200-8964-ddd89657a5b4
         */
        AnalysisRunId: components["schemas"]["Id"];
        /**
         * @description The comparison set's id.
         * @example 93680e6b-05d1-4d2c-850d-d2917d25515d
         */
        ComparisonSetId: components["schemas"]["Id"];
        /**
         * @description The block's id.
         * @example a0a20791-2da2-4168-812e-a11bfff3994f
         */
        BlockId: components["schemas"]["Id"];
        /** @description `nextCursor` from an earlier page. */
        Cursor: string;
        /**
         * @description The monitor's id.
         * @example 5946377a-5d56-4f1f-86a2-2f947a77c33e
         */
        MonitorId: components["schemas"]["Id"];
        /**
         * @description The event's id.
         * @example f84f8532-ed4b-4ac5-8345-227493d262f8
         */
        EventId: components["schemas"]["Id"];
        /**
         * @description The endpoint's id.
         * @example c157fac3-c514-4c16-8317-145aa616da8b
         */
        EndpointId: components["schemas"]["Id"];
        /**
         * @description The workspace's id.
         * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
         */
        WorkspaceId: components["schemas"]["Id"];
        /**
         * @description The member's user id.
         * @example 466a677f-c3d2-4596-8586-278ed64470e1
         */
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
                        /**
                         * @description The API's name, for people.
                         * @example Tradefloor Research
                         */
                        name: string;
                        /**
                         * @description The version in its paths.
                         * @example v1
                         */
                        version: string;
                        /**
                         * @description What every key route starts with.
                         * @example /public/v1
                         */
                        basePath: string;
                        /**
                         * @description This API's address on this server.
                         * @example http://127.0.0.1:8080/research
                         */
                        appBaseUrl: string;
                        /** @description The calls from a key to a backtest, in order. */
                        workflow: {
                            /**
                             * @description The HTTP method.
                             * @example GET
                             */
                            method: string;
                            /**
                             * @description Below `appBaseUrl`.
                             * @example /public/v1/workspace
                             */
                            path: string;
                            /**
                             * @description What the call is for.
                             * @example Read the workspace
                             */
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
                        /**
                         * @description A server that is not well does not answer 200.
                         * @enum {string}
                         */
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
                        /** @description The workspace that the key belongs to. */
                        workspace: {
                            /** @description The workspace's id. */
                            id: components["schemas"]["Id"];
                            /**
                             * @description What its members call the workspace.
                             * @example Personal
                             */
                            name: string;
                            /**
                             * @description Its name in lower case, then the start of its id.
                             * @example personal-6f1c2a9e
                             */
                            slug: string;
                        };
                        /** @description What the key can do today: `viewer` if either it or its creator is one. */
                        role: components["schemas"]["KeyRole"];
                        /** @description The key that made this call. */
                        apiKey: {
                            /**
                             * @description The key's id, by which to revoke it.
                             * @example api_key_42
                             */
                            id: string;
                            /**
                             * @description The name that it was issued under.
                             * @example nightly-agent
                             */
                            name: string;
                            /** @description The role that it was issued with. */
                            role: components["schemas"]["KeyRole"];
                            /** @description What the key may do. */
                            scopes: components["schemas"]["Scope"][];
                            /**
                             * Format: date-time
                             * @description When the key stops working, by the server's clock. Null for never.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            expiresAt: string | null;
                        };
                        /** @description What sets the limits. */
                        subscription: {
                            tier: components["schemas"]["Tier"];
                            /** @description True if the owner's plan lifts every limit. */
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
                        /** @description What sets the limits. */
                        subscription: {
                            tier: components["schemas"]["Tier"];
                        };
                        /** @description The present UTC month, by the server's clock. */
                        billingPeriod: {
                            /**
                             * Format: date-time
                             * @description Its first instant.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            start: string;
                            /**
                             * Format: date-time
                             * @description The first instant of the next, when credits start afresh.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            end: string;
                        };
                        /** @description This month's credits. */
                        budget: {
                            /**
                             * @description The month's credits. 1,000,000,000 stands for no limit.
                             * @example 5000
                             */
                            totalUsd: number;
                            /**
                             * @description The credits spent so far.
                             * @example 1.5
                             */
                            usedUsd: number;
                            /**
                             * @description The credits that are left.
                             * @example 4998.5
                             */
                            remainingUsd: number;
                        };
                        /** @description What the workspace holds, against what its tier allows. */
                        limits: {
                            /** @description Strategies that are not in the trash. */
                            strategies: components["schemas"]["Allowance"];
                            /** @description Strategies, those in the trash included. */
                            retainedStrategies: components["schemas"]["Allowance"];
                            /** @description Backtests that have not been deleted. */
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
                    /**
                     * @description Epoch milliseconds or seconds. It is not included.
                     * @example 1767225600000
                     */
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
                        /**
                         * @description What the backtest would cost, in credits. Nothing is charged.
                         * @example 0.1
                         */
                        estimatedCostUsd: number;
                        /** @description How the cost is worked out. */
                        breakdown: {
                            /**
                             * @description How many bars one credit pays for.
                             * @example 100000
                             */
                            barsPerCredit: number;
                            /**
                             * @description The least that a backtest costs, in credits.
                             * @example 0.1
                             */
                            minimumCostUsd: number;
                        };
                        /**
                         * @description How many bars the range holds, at most.
                         * @example 8760
                         */
                        estimatedCandleCount: number;
                        /**
                         * @description The credits that are left this month.
                         * @example 5000
                         */
                        currentBalanceUsd: number;
                        /**
                         * @description The credits that would be left, and never below 0.
                         * @example 4999.9
                         */
                        afterBalanceUsd: number;
                        /** @description True if too few are left, so that the backtest would be refused. */
                        wouldCauseOverage: boolean;
                        /**
                         * @description How many credits would be lacking.
                         * @example 0
                         */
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
                /** @description How many items a page holds, at most. */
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
                        /** @description Newest first. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description What lists and backtests call the strategy.
                     * @example RSI recovery
                     */
                    name?: string;
                    /**
                     * @description Your own notes on it.
                     * @example Buys when the RSI climbs back above 30.
                     */
                    description?: string | null;
                    /**
                     * @description The id of the ready version that stands for the strategy. Null for none.
                     * @example 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
                     */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The strategy as named nodes. Send this or `strategyAst`. */
                    signalGraph?: components["schemas"]["SignalGraph"] | components["schemas"]["Unchecked"];
                    /** @description The strategy as a nested tree. Send this or `signalGraph`. */
                    strategyAst?: components["schemas"]["StrategyAst"] | components["schemas"]["Unchecked"];
                    /** @description How positions are opened and added to, and the warm-up. */
                    settings: components["schemas"]["Settings"] | components["schemas"]["Unchecked"];
                    /** @description The id of the version of this strategy that it grew from. It is only recorded. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version number, counted from 1 within the strategy. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version number, counted from 1 within the strategy. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version number, counted from 1 within the strategy. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version number, counted from 1 within the strategy. */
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
                /**
                 * @description The strategy's id.
                 * @example 225530da-ee54-4829-8b11-1c829e01909a
                 */
                strategyId: components["parameters"]["StrategyId"];
                /** @description The version number, counted from 1 within the strategy. */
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
                /** @description How many items a page holds, at most. */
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
                        /** @description The templates that match. */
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
                    /**
                     * @description The new strategy's name. Default the template's.
                     * @example My cross
                     */
                    name?: string;
                    /**
                     * @description Default the template's.
                     * @example Buys when the RSI climbs back above 30.
                     */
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
                /** @description How many items a page holds, at most. */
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
                        /** @description In the order that `sortBy` and `order` give. */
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
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                        /** @description The backtest's id. */
                        id: components["schemas"]["Id"];
                        status: components["schemas"]["BacktestStatus"];
                        /**
                         * @description The fraction of the run that is done, from 0 to 1.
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
                /** @description How many items a page holds, at most. */
                limit?: components["parameters"]["LongLimit"];
            };
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                        /** @description Closed positions, in the order that they closed. */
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
                /** @description How many items a page holds, at most. */
                limit?: components["parameters"]["LongLimit"];
            };
            header?: never;
            path: {
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                        /** @description A point for each bar, oldest first. */
                        data: {
                            /**
                             * Format: date-time
                             * @description When the bar opens.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            time: string;
                            /**
                             * @description At the bar's close, in USD, or in the quote currency if that has no dollar rate.
                             * @example 10138.05
                             */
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
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                        /** @description Oldest first, always with the first and the last bar. */
                        points: {
                            /**
                             * Format: date-time
                             * @description When the bar opens.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            time: string;
                            /**
                             * @description In the quote currency.
                             * @example 61250
                             */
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
                /**
                 * @description The backtest's id.
                 * @example 657f997b-e6d8-4af7-8393-aa14fe257a40
                 */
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
                        /** @description The id of the backtest that is run again under each scenario. */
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
                         * @description What the run would cost, in credits. Nothing is charged.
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
                /** @description How many items a page holds, at most. */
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
                /**
                 * @description The analysis run's id.
                 * @example 7169998c-28d9-4200-8964-ddd89657a5b4
                 */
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
                /**
                 * @description The analysis run's id.
                 * @example 7169998c-28d9-4200-8964-ddd89657a5b4
                 */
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
                /**
                 * @description The analysis run's id.
                 * @example 7169998c-28d9-4200-8964-ddd89657a5b4
                 */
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
                /** @description How many items a page holds, at most. */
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
                /**
                 * @description The comparison set's id.
                 * @example 93680e6b-05d1-4d2c-850d-d2917d25515d
                 */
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
                /**
                 * @description The comparison set's id.
                 * @example 93680e6b-05d1-4d2c-850d-d2917d25515d
                 */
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
                /**
                 * @description The comparison set's id.
                 * @example 93680e6b-05d1-4d2c-850d-d2917d25515d
                 */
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
                /** @description How many items a page holds, at most. */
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
                         * @description How many blocks match in each category, whatever `category` was asked for.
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
                /**
                 * @description The block's id.
                 * @example a0a20791-2da2-4168-812e-a11bfff3994f
                 */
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
                /**
                 * @description The block's id.
                 * @example a0a20791-2da2-4168-812e-a11bfff3994f
                 */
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
                /**
                 * @description The block's id.
                 * @example a0a20791-2da2-4168-812e-a11bfff3994f
                 */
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
                /** @description How many items a page holds, at most. */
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
                        /** @description Newest first. Archived ones come only when `status` asks for them. */
                        data: components["schemas"]["Monitor"][];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example WyJldmVudHMuMSIsNDJd
                         */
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
                    /** @description The id of a ready version. */
                    strategyVersionId: components["schemas"]["Id"];
                    /**
                     * @description Any symbol that the market knows, with or without a slash.
                     * @example BTCUSDT
                     */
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
                /**
                 * @description The monitor's id.
                 * @example 5946377a-5d56-4f1f-86a2-2f947a77c33e
                 */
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
                /**
                 * @description The monitor's id.
                 * @example 5946377a-5d56-4f1f-86a2-2f947a77c33e
                 */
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
                /**
                 * @description The monitor's id.
                 * @example 5946377a-5d56-4f1f-86a2-2f947a77c33e
                 */
                monitorId: components["parameters"]["MonitorId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Only an `active` monitor reads bars. `archived` is final.
                     * @enum {string}
                     */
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
                /** @description How many items a page holds, at most. */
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
                        /** @description Oldest first. */
                        data: components["schemas"]["SignalEvent"][];
                        /**
                         * @description Send it as `cursor` for later events. Null only on an empty page.
                         * @example WyJldmVudHMuMSIsNDJd
                         */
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
                /**
                 * @description The event's id.
                 * @example f84f8532-ed4b-4ac5-8345-227493d262f8
                 */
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
                        /** @description Oldest first. */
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
                    /**
                     * @description Where events are posted, by http or https.
                     * @example https://hooks.example.com/signals
                     */
                    url: string;
                    /** @description The events to send. There is only one type. */
                    eventTypes?: components["schemas"]["EventType"][];
                    /**
                     * @description Your own note on the endpoint.
                     * @example Alerts
                     */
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
                        /** @description The new endpoint. */
                        endpoint: components["schemas"]["WebhookEndpoint"];
                        /**
                         * @description The key of the HMAC in `x-traseq-signature`. It cannot be read again.
                         * @example whsec_Zk3v9QpL2mXc8RtY5wBn7HdJ4sGa6EuF
                         */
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
                /**
                 * @description The endpoint's id.
                 * @example c157fac3-c514-4c16-8317-145aa616da8b
                 */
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
                /**
                 * @description The endpoint's id.
                 * @example c157fac3-c514-4c16-8317-145aa616da8b
                 */
                endpointId: components["parameters"]["EndpointId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description Where events are posted, by http or https.
                     * @example https://hooks.example.com/signals
                     */
                    url?: string;
                    /** @description The events to send. There is only one type. */
                    eventTypes?: components["schemas"]["EventType"][];
                    /**
                     * @description Your own note on the endpoint.
                     * @example Alerts
                     */
                    description?: string | null;
                    /**
                     * @description Only an `active` endpoint gets events. `archived` is final.
                     * @enum {string}
                     */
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
                /**
                 * @description The endpoint's id.
                 * @example c157fac3-c514-4c16-8317-145aa616da8b
                 */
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
                        /** @description Whether the receiver answered 2xx. */
                        ok: boolean;
                        /**
                         * @description The receiver's HTTP status.
                         * @example 200
                         */
                        status: number | null;
                        /**
                         * @description Why it failed. Otherwise null.
                         * @example The receiver did not answer within 5000 ms.
                         */
                        error: string | null;
                        /** @description What was sent as `x-traseq-event-id`. The event is not stored. */
                        eventId: components["schemas"]["Id"];
                        /** @description What was sent as `x-traseq-delivery-id`. */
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
                /** @description How many items a page holds, at most. */
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                /**
                 * @description The endpoint's id.
                 * @example c157fac3-c514-4c16-8317-145aa616da8b
                 */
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
                        /** @description Newest first. */
                        data: {
                            /** @description The delivery's id, sent as `x-traseq-delivery-id`. */
                            id: components["schemas"]["Id"];
                            /** @description The id of the event that it carries. */
                            eventId: components["schemas"]["Id"];
                            /**
                             * @description `pending` while tries remain.
                             * @enum {string}
                             */
                            status: "delivered" | "pending" | "failed";
                            /**
                             * @description How many tries have been made.
                             * @example 1
                             */
                            attempts: number;
                            /**
                             * @description The receiver's HTTP status on the latest try. Null if it did not answer.
                             * @example 200
                             */
                            responseStatus: number | null;
                            /**
                             * @description Why the latest try failed. Otherwise null.
                             * @example The receiver did not answer within 5000 ms.
                             */
                            error: string | null;
                            /**
                             * Format: date-time
                             * @description When it is next tried, by the server's clock. Null once it is delivered or failed.
                             * @example 2026-11-02T09:30:00.000Z
                             */
                            nextAttemptAt: string | null;
                        }[];
                        /**
                         * @description Send it as `cursor` for the next page. Null on the last.
                         * @example WyJldmVudHMuMSIsNDJd
                         */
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
                        /** @description Your own first workspace, then the others as you joined them. */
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
                    /**
                     * @description What its members call the workspace.
                     * @example Swing desk
                     */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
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
                        /** @description The owner, then the others as they joined. */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
                workspaceId: components["parameters"]["WorkspaceId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description That of a user of this server.
                     * @example analyst@example.com
                     */
                    email: string;
                    /**
                     * @description An admin manages members and keys. The keys of a viewer can only read.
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
                workspaceId: components["parameters"]["WorkspaceId"];
                /**
                 * @description The member's user id.
                 * @example 466a677f-c3d2-4596-8586-278ed64470e1
                 */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
                workspaceId: components["parameters"]["WorkspaceId"];
                /**
                 * @description The member's user id.
                 * @example 466a677f-c3d2-4596-8586-278ed64470e1
                 */
                memberId: components["parameters"]["MemberId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @description An admin manages members and keys. The keys of a viewer can only read.
                     * @enum {string}
                     */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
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
                        /** @description Newest first, revoked and expired ones too. */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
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
                /**
                 * @description The workspace's id.
                 * @example 9f8d6872-be84-4ec7-86f9-7d8644909dcf
                 */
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
                        /**
                         * @description Always true, since a failure is an error.
                         * @constant
                         */
                        success: true;
                        /**
                         * Format: date-time
                         * @description When it was first revoked.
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
