import type { Step } from "../../contract/steps.ts";

export const steps: Record<string, Step> = {};
