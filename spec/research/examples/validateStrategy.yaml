value: {valid: true, summary: {errors: 0, warnings: 0}, issues: [], subscriptionTier: pro}
