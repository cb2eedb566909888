import type { Schemas } from "../../../../generated/gateway/handlers.ts";
import { rounded } from "../backtests/figures.ts";

type Score = Schemas["Score"];

const GRADES = [
  ["A", 85],
  ["B", 72],
  ["C", 60],
  ["D", 45],
] as const;

/** 0 at `worst`, 100 at `best`. */
function scaled(value: number, worst: number, best: number): number {
  return rounded(100 * Math.min(1, Math.max(0, (value - worst) / (best - worst))));
}

export function scoreOf(figures: Schemas["Figures"]): Score {
  const { totalReturn, maxDrawdown, totalTrades } = figures;
  const parts: Score["components"] = {
    // It never saturates, so a higher return always counts for something.
    returnScore: rounded(50 + (50 * totalReturn) / (Math.abs(totalReturn) + 30)),
    sharpeScore: scaled(figures.trueSharpeRatio ?? figures.sharpeRatio, -1, 3),
    drawdownScore: scaled(maxDrawdown, -50, 0),
    profitFactorScore: scaled(figures.profitFactor, 0.5, 2.5),
    winRateScore: scaled(figures.winRate, 0, 100),
    sampleScore: scaled(totalTrades, 0, 30),
  };
  const weighted =
    0.3 * parts.returnScore +
    0.25 * parts.sharpeScore +
    0.2 * parts.drawdownScore +
    0.1 * parts.profitFactorScore +
    0.05 * parts.winRateScore +
    0.1 * parts.sampleScore;
  const overallScore = totalTrades === 0 ? 0 : rounded(weighted);
  const grade = GRADES.find(([, floor]) => overallScore >= floor)?.[0] ?? "E";
  return { overallScore, grade, components: parts, summary: { totalReturn, maxDrawdown, totalTrades } };
}
