import type { Vocabulary } from "../meaning.js";

export const LINKS: Vocabulary = [
  [{ link: "into" }, "in, into, in to, inside, within, through"],
  [{ link: "onto" }, "on, onto, on to, over, around"],
  [{ link: "is" }, "is, are, was, were, be, being, equal, has, have, having, thats, (should|must) be, called out"],
  [{ link: "is", cue: "measured" }, "measure, measured, measuring, mic, miked, miced, read, reading, gauge, gauged"],
  [{ link: "is", cue: "measured" }, "(came|comes|come) (out|in), ended up, finished, actual, actually, measurement"],
  [{ link: "filler", cue: "measured" }, "got"],
  [{ link: "of" }, "of"],
  [{ link: "at" }, "at, about, approx, roughly, exactly, only, just, now, dead on"],
  [{ link: "to" }, "to, up to, thru, till"],
  [{ link: "and" }, "and"],
  [{ link: "between" }, "between, within"],
  [{ link: "article" }, "a, an, the, my, our, this, that, these, those, its, your, some"],
  [{ link: "apart" }, "for, with, but, or, if, so, vs, versus, then, when, while, because, using, against, than, also"],
  [{ link: "at", cue: "from" }, "from"],
  [{ link: "times" }, "by"],
  [{ link: "plus" }, "plus"],
  [{ link: "minus" }, "minus, negative"],
  [{ link: "plusMinus" }, "plus (or|/|) minus"],
  [{ link: "filler" }, "i, im, ive, we, you, me, it, they, them, there, do, does, will, would, can, could, should"],
  [
    { link: "filler" },
    "please, pls, thanks, hi, hey, hello, guys, quick, again, get, give, tell, show, know, much, many",
  ],
  [
    { link: "filler" },
    "fit, part, iso, standard, total, diametral, diametrical, diametric, solid, hollow, material, both",
  ],
  [{ link: "filler" }, "value, instead"],
];
