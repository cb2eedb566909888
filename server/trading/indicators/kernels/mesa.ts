// Ehlers's MESA adaptive moving average, whose speed follows the change in the dominant cycle's phase.
import { blank } from "./series.ts";

/** As in TA-Lib: the filters start on this bar, and the averages show from the later one. */
const FIRST_BAR = 12;
export const MESA_LOOKBACK = 32;
const DEGREES = 180 / Math.PI;

/** The Hilbert transform's four taps. */
const quadrature = (line: Float64Array, i: number): number =>
  0.0962 * (line[i] - line[i - 6]) + 0.5769 * (line[i - 2] - line[i - 4]);

/** The adaptive average, and the slower one that follows it. */
export function mesaAverages(price: Float64Array, fastLimit: number, slowLimit: number): Float64Array[] {
  const [smooth, detrended, inPhases, quadratures] = [0, 1, 2, 3].map(() => new Float64Array(price.length));
  const [fast, following] = [blank(price.length), blank(price.length)];
  let [period, phase, i2, q2, real, imaginary, mama, fama] = [0, 0, 0, 0, 0, 0, 0, 0];
  const start = Math.max(0, price.findIndex(Number.isFinite));
  for (let i = start + FIRST_BAR; i < price.length; i++) {
    const gain = 0.075 * period + 0.54;
    smooth[i] = (4 * price[i] + 3 * price[i - 1] + 2 * price[i - 2] + price[i - 3]) / 10;
    detrended[i] = gain * quadrature(smooth, i);
    quadratures[i] = gain * quadrature(detrended, i);
    inPhases[i] = detrended[i - 3];

    const phaseBefore = phase;
    phase = inPhases[i] === 0 ? 0 : Math.atan(quadratures[i] / inPhases[i]) * DEGREES;
    const turn = phaseBefore - phase;
    const alpha = turn > 1 ? Math.max(fastLimit / turn, slowLimit) : fastLimit;
    mama += alpha * (price[i] - mama);
    fama += 0.5 * alpha * (mama - fama);
    if (i >= start + MESA_LOOKBACK) {
      fast[i] = mama;
      following[i] = fama;
    }

    const nextI2 = 0.2 * (inPhases[i] - gain * quadrature(quadratures, i)) + 0.8 * i2;
    const nextQ2 = 0.2 * (quadratures[i] + gain * quadrature(inPhases, i)) + 0.8 * q2;
    real = 0.2 * (nextI2 * i2 + nextQ2 * q2) + 0.8 * real;
    imaginary = 0.2 * (nextI2 * q2 - nextQ2 * i2) + 0.8 * imaginary;
    i2 = nextI2;
    q2 = nextQ2;
    const measured = imaginary !== 0 && real !== 0 ? 360 / (Math.atan(imaginary / real) * DEGREES) : period;
    const steadied = Math.max(0.67 * period, Math.min(1.5 * period, measured));
    period = 0.2 * Math.max(6, Math.min(50, steadied)) + 0.8 * period;
  }
  return [fast, following];
}
