import { fail } from "./halt.ts";
import { fixed } from "./text.ts";

export const FORMAT_CODE = /%%|%(-?)(\+?)(0?)(\d{0,3})(\.\d?)?([fs])/gi;

const USUAL_DECIMALS = 6;

/**
 * NCL's FORMAT: `%[-][+][0][width][.decimals]f` takes a number and `%[-][width]s` a text. Halves round away from zero,
 * and the zero before a point goes where the width has no room for it.
 */
export function formatText(pattern: string, ...values: (number | string)[]): string {
  return pattern.replace(
    FORMAT_CODE,
    (code, left: string, plus: string, zero: string, size: string, places: string | undefined, type: string) => {
      if (code === "%%") return "%";
      const [value, width] = [values.shift(), Number(size)];
      if (typeof value !== (type.toLowerCase() === "s" ? "string" : "number"))
        fail(`${code} in "${pattern}" has no fitting value`);
      let text = String(value);
      if (typeof value === "number") {
        const [, minus, digits] = /(-?)(.*)/.exec(
          fixed(value, 0, places === undefined ? USUAL_DECIMALS : Number(places.slice(1))),
        )!;
        const sign = minus || plus;
        const short = size && sign.length + digits!.length > width ? digits!.replace(/^0\./, ".") : digits!;
        text = sign + (zero && !left ? short.padStart(width - sign.length, "0") : short);
      }
      return left ? text.padEnd(width) : text.padStart(width);
    },
  );
}
