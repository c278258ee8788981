function expand(pattern: string): string[] {
  const [group, alternatives = ""] = /\(([^()]*)\)/.exec(pattern) ?? [];
  if (group === undefined) return [pattern.replace(/ +/g, " ").trim()];
  return alternatives.split("|").flatMap((alternative) => expand(pattern.replace(group, alternative)));
}

/** Every spelling that a vocabulary entry stands for. */
export const spellingsOf = (entry: string): string[] => entry.split(", ").flatMap(expand);
