export const LANGUAGES = ["en", "zh"] as const;
export type Language = (typeof LANGUAGES)[number];

export type Catalogue<Words> = Readonly<Record<Language, Words>>;

/** English sets the shape, so a missing or surplus translation does not compile. */
export const catalogue = <Words>(en: Words, others: Omit<Catalogue<NoInfer<Words>>, "en">): Catalogue<Words> => ({
  en,
  ...others,
});
