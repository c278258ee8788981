/** The vocabulary of the limit checks. Each returns its problems; none means that Discord would accept. */

export type Problem = { path: string; message: string };

export const rule = (holds: unknown, path: string, message: string): Problem[] => (holds ? [] : [{ path, message }]);

export const sum = (numbers: number[]) => numbers.reduce((total, n) => total + n, 0);

/** In UTF-16 units, the stricter reading of "characters". */
export const size = (value: unknown) => String(value ?? "").trim().length;

export const sized = (value: unknown, min: number, max: number, path: string) =>
  rule(size(value) >= min && size(value) <= max, path, `needs ${min} to ${max} characters, has ${size(value)}`);

export function counted(list: unknown[] | undefined, min: number, max: number, path: string) {
  const count = list?.length ?? 0;
  return rule(count >= min && count <= max, path, `needs ${min} to ${max} items, has ${count}`);
}

export const distinct = (values: unknown[], path: string, what: string) =>
  rule(new Set(values).size === values.length, path, `repeats a ${what}`);

export const each = (list, path: string, check: (item, path: string) => Problem[]): Problem[] =>
  (list ?? []).flatMap((item, i) => check(item, `${path}.${i}`));
