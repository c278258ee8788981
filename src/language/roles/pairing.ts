interface Placed {
  readonly at: number;
}

/**
 * Pairs each item with at most one neighbouring word, so that the total score is greatest. This is what reads
 * both `dia 80 long 100` and `80 dia 100 long` rightly. A score of zero or less forbids a pair.
 */
export function pairUp<Item extends Placed, Word extends Placed>(
  items: readonly Item[],
  words: readonly Word[],
  score: (item: Item, word: Word) => number,
): Map<Item, Word> {
  type Entry = { at: number; item?: Item; word?: Word };
  type Choice = { total: number; pair?: [Item, Word]; before?: Choice };
  const entries: Entry[] = [
    ...items.map((item) => ({ at: item.at, item })),
    ...words.map((word) => ({ at: word.at, word })),
  ];
  entries.sort((a, b) => a.at - b.at);

  let [twoBack, best]: [Choice, Choice] = [{ total: 0 }, { total: 0 }];
  entries.forEach((entry, index) => {
    const [item, word] = [entry.item ?? entries[index - 1]?.item, entry.word ?? entries[index - 1]?.word];
    const gain = item && word ? score(item, word) : 0;
    const better = item && word && gain > 0 && twoBack.total + gain > best.total;
    [twoBack, best] = [best, better ? { total: twoBack.total + gain, pair: [item, word], before: twoBack } : best];
  });

  const pairs = new Map<Item, Word>();
  for (let choice: Choice | undefined = best; choice?.pair; choice = choice.before) pairs.set(...choice.pair);
  return pairs;
}
