const MINUS = "−";

/** Never `-0`, and a true minus sign. */
function withMinus(digits: string): string {
  return Number(digits) === 0 ? digits.replace("-", "") : digits.replace("-", MINUS);
}

/** Half away from zero, as on paper; binary floating point would take 39.9735 down. */
export const fixed = (value: number, decimals: number): string =>
  withMinus((value * (1 + 4 * Number.EPSILON)).toFixed(decimals));

/** At most this many decimals, without trailing zeros. */
export const trimmed = (value: number, decimals: number): string =>
  decimals === 0 ? fixed(value, 0) : fixed(value, decimals).replace(/\.?0+$/, "");

export const significant = (value: number, figures = 3): string =>
  withMinus(String(Number(value.toPrecision(figures))));

/** The usual decimals, or up to `most` where that shows the value exactly: js7 is ±0.0105. */
export function exactDecimals(value: number, usual: number, most: number): number {
  for (let decimals = usual; decimals <= most; decimals++) {
    if (Math.abs(value - Number(value.toFixed(decimals))) < 1e-9) return decimals;
  }
  return usual;
}

/** A plus on a positive deviation, and no sign on zero. */
export function signed(digits: string): string {
  if (Number(digits) === 0) return "0";
  return digits.startsWith(MINUS) ? digits : `+${digits}`;
}
