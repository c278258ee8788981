import type { Vocabulary } from "../meaning.js";

const ASKS_AROUND = "(anyone|anybody|someone|who) (got|have|has) (the|) (numbers|limit|tolerance|deviation|figures)";

/** Words that tell what is asked. */
export const QUESTION_WORDS: Vocabulary = [
  [{ cue: "question" }, "what, whats, how, which, why, (anyone|anybody|someone) (know|remember), wondering, any idea"],
  [{ cue: "question" }, "how much"],
  [{ cue: "question" }, ASKS_AROUND],
  [{ cue: "limits" }, ASKS_AROUND],
  [{ cue: "question" }, "if (anyone|anybody|someone) (has|knows|can)"],
  [{ cue: "limits" }, "(work|works) out (to|at|as), (come|comes) (out|) to"],
  [
    { cue: "shopTalk" },
    "(stock|part|item|job|order|drawing) (code|number|no), (cant|cannot|couldnt) find the, in (stores|the crib)",
  ],
  [{ cue: "howMuch" }, "how much, what, whats, what is, how tight"],
  [
    { cue: "request" },
    "calculate, calc, compute, find, determine, work out, look up, check, need, want, manual, book, calls for, looking for, give me, tell me",
  ],
  [
    { cue: "define" },
    "what is, what are, whats, mean, meaning, meant, define, definition, explain, stand for, difference, what exactly, eli5, tell me about, describe",
  ],
  [
    { cue: "limits" },
    "limit, tolerance, tol, deviation, dimension, upper, lower, range, max and min, min and max, band, numbers",
  ],
  [
    { cue: "limits" },
    "(max/min|min/max), tolerance (band|zone), limit size, go no go, (do|should|must) (i|we) hold, hold (it|them|) to, count as",
  ],
  [{ cue: "whatType" }, "(what|which) (type|kind|sort) (of fit|), (type|kind) of fit, fit type, type"],
  [{ cue: "whatType" }, "how (tight|loose|sloppy|snug) (is|does|would|will)"],
  [{ cue: "whatType" }, "(what|which) fit (is|do i get|do i have|does|will|did|have|results)"],
  [
    { cue: "whichFit" },
    "(what|which|whats the|what is the) (iso|standard|ansi|best|right|correct|good|) (fit|tolerance class), fit for",
  ],
  [
    { cue: "whichFit" },
    "recommend, recommended, recommendation, suggest, suggestion, suitable, pick, select, choose, advise, advice, specify",
  ],
  [
    { cue: "whichFit" },
    "(what|which) (iso|) (hole|shaft|bore|) (tolerance|class), (standard|iso|good|best|right|proper) fit, call out, what should i use",
  ],
  [
    { cue: "identify" },
    "identify, class, classes, iso (class|code|symbol|designation), code, designation, symbol, equivalent, correspond, letter",
  ],
  [
    { cue: "identify" },
    "(what|which) (iso|) (hole|shaft|bore|) (tolerance|) class, in iso, (what|which) iso (tolerance|), (what|which) tolerance is",
  ],

  [
    { cue: "force" },
    "force, tonnage, (press|pressing|pressure|push|insertion|assembly) (in|on|fit|) (force|load), axial force",
  ],
  [
    { cue: "force" },
    "how many (ton|tonne|kn|pound|lb|newton), how hard, (what|which) (size|) press, how (big|large) (of|) a press, how much push",
  ],
  [
    { cue: "pressing" },
    "press, pressed, pressing, push, pushed, pushing, (arbor|hydraulic|shop|fly) press, vise, vice, shove",
  ],
  [
    { cue: "pressing", set: { direction: "out" } },
    "(press|pressing|push|pushing|pull|pulling) (it|them|) (back|) (out|off|apart)",
  ],
  [{ cue: "force", set: { direction: "out" } }, "((press|push|pull) (out|off)|extraction|removal) (force|load)"],
  [
    { set: { direction: "out" } },
    "back (out|off), remove, removing, removal, extract, extraction, puller, dismantle, pull, pulling",
  ],

  [{ cue: "howHot" }, "how (hot|warm), how much heat, (hot|warm) enough, heating (temp|temperature)"],
  [{ cue: "whatTemperature" }, "temp, temperature, how many degree"],
  [{ cue: "heating" }, "heat, heated, heating, warm, warmed, warming, torch, bake, induction, preheat"],
  [{ cue: "heating" }, "oven, furnace, toaster, hot plate, hotplate, heater, oil bath"],
  [{ cue: "heating", label: { id: "t", only: "before" } }, "(heat|heated|heating|warm|warmed) (it|) (up|) to"],
  [{ cue: "heating", set: { oven: 100 } }, "boiling water"],
  [{ cue: "howCold" }, "how cold, cold enough"],
  [
    { cue: "cooling" },
    "cool, cooled, cooling, chill, chilled, chilling, freeze, frozen, freezing, froze, (go|goes|going|put it|fit it|fitted) in cold, (get|go|come) down to, below (zero|freezing)",
  ],
  [
    { cue: "cooling", label: { id: "t", only: "before" } },
    "(cool|cooled|chill|chilled|freeze|frozen) (it|) (down|) to",
  ],
  [{ cue: "cooling", set: { coolant: "freezer" } }, "freezer, deep freeze, icebox"],
  [{ cue: "cooling", set: { coolant: "dry-ice" } }, "dry ice, cardice, solid co2"],
  [{ cue: "cooling", set: { coolant: "nitrogen" } }, "(liquid|) nitrogen, ln2, liquid n2"],
  [
    { cue: "growth" },
    "grow, growth, grown, expand, expansion, swell, open up, opens up, contract, contraction, gain, (size|diameter) change",
  ],
  [
    { cue: "growth" },
    "(get|gets) (bigger|larger|smaller), how much (bigger|larger|smaller) (will|does|is|would|do), change in (size|diameter)",
  ],
  [{ cue: "enough" }, "enough, sufficient, do it, do the (job|trick), manage, handle, cope, get away with, up to it"],
  [{ cue: "together" }, "both, whole, assembly, together"],

  [
    { cue: "release" },
    "(let|lets|letting) go, (come|comes|work|works|go|goes|get|gets) (loose|free), loosen, release, (fall|falls|drop|drops) (out|off)",
  ],
  [
    { cue: "release" },
    "(lose|loses|losing) (its|the|all|all its|all the|) (grip|interference|fit|press), (go|goes|drop|drops) to zero, disappear, vanish",
  ],
  [
    { cue: "service" },
    "(still|stay|stays|remain|remains) (be|) (tight|put), left, remain, remaining, in service, operating, when hot, (runs|running|run|gets) hot",
  ],
  [
    { cue: "service", label: { id: "t", only: "before" } },
    "(runs|run|running|operates|operating|works|working) at, gets (up|) to, reaches, sees",
  ],
  [{ cue: "liftOff" }, "lift off, (what|which|max|maximum) (speed|rpm), how fast"],
  [
    { cue: "hold" },
    "hold, holding, held, transmit, transmitted, transmissible, transfer, carry, slip, slipping, spin on, withstand",
  ],
  [{ cue: "hold" }, "(holding|retention|retaining) (force|power|capacity), torque capacity, (take|takes) before"],
  [
    { cue: "stress" },
    "stress, stresses, (hoop|tangential) stress, von mises, crack, split, burst, yield, yielding, overstress, overstressed",
  ],
  [
    { cue: "closure" },
    "(close|closes|closing) (in|up|down), closes, closure, collapse, (crush|squeeze) down, tighten up, close by",
  ],
  [
    { cue: "closure" },
    "(id|bore|hole|inside) (will|) (shrink|close|reduce|reduction|shrinkage|contract), lose (on|in|from|off) the (id|bore)",
  ],
  [{ cue: "cone" }, "cone, conical, taper, tapered, self locking"],
  [{ set: { injection: "yes" } }, "oil injection, oil injected, hydraulic mounting"],
  [{ set: { plastic: "yes" } }, "elastic plastic, elastoplastic"],

  [
    { cue: "whatSize" },
    "(what|which) (size|diameter|dia|od|id|dimension|number), how (big|small|large), (what|which) should, aim for, shoot for, target",
  ],
  [{ cue: "whatSize", noun: "shaft" }, "(what|which) (shaft|pin) (size|diameter|dia)"],
  [{ cue: "whatSize", noun: "hole" }, "(what|which) (size|) (hole|bore|reamer), (hole|bore|reamer) size"],
  [{ cue: "machining" }, "make, machine, cut, grind, finish, open, take"],
  [{ cue: "turning" }, "turn, turning, skim, oversize, oversized"],
  [{ cue: "boring" }, "bore, ream, hone, drill"],
  [{ cue: "rule" }, "rule of thumb, rule, typical, typically, usual, usually"],
  [{ set: { grip: "light" } }, "(light|mild|gentle) (press|interference|drive|shrink) (fit|)"],
  [{ set: { grip: "medium" } }, "medium (press|interference|shrink) (fit|)"],
  [{ set: { grip: "heavy" } }, "(heavy|hard|tight) (press|interference|shrink) (fit|)"],
  [
    { label: { id: "i", only: "after" } },
    "(light|mild|gentle|medium|heavy|hard|tight) (press|interference|shrink) (fit|)",
  ],
  [{ set: { surface: "rough" } }, "rough, rough (turned|bored|finish)"],

  [
    { cue: "judge" },
    "ok, okay, good, fine, alright, all right, acceptable, normal, reasonable, sensible, usable, safe, (sound|sounds|look|looks|seem|seems|about|that) right",
  ],
  [
    { cue: "judge" },
    "too (tight|loose|much|little|sloppy|big|small), excessive, overkill, happy, (that|this|it) work, verdict",
  ],
  [
    { cue: "judge" },
    "scrap, scrapped, pass, fail, reject, rework, junk, (in|within|out of) (spec|tolerance|tol|limit), ship",
  ],
  [{ cue: "groups" }, "group, groups, selective (assembly|fit|fitting), sort, sorted, sorting, bin, selectively"],
  [{ cue: "property" }, "property, properties, strength, data, spec"],

  [{ set: { joining: "dry" } }, "dry, no (oil|lube), without (oil|lube), unlubricated, degreased"],
  [{ set: { joining: "oiled" } }, "oiled, lubricated, lubed, with (oil|lube|grease), greased"],
  [{ set: { joining: "shrink" } }, "shrink, shrunk, shrinking, shrink (fit|fitted|fitting), sweat"],
  [{ cue: "whichFit", set: { basis: "hole" } }, "(what|which) hole (basis|based) fit"],
  [{ cue: "whichFit", set: { basis: "shaft" } }, "(what|which) shaft (basis|based) fit"],
  [{ set: { basis: "hole" } }, "hole (basis|based), basic hole"],
  [{ set: { basis: "shaft" } }, "shaft (basis|based), basic shaft"],
  [{ set: { method: "din" } }, "din, din 7190"],
  [{ set: { method: "gb" } }, "gb(/t|) 5371"],
  [{ namedFit: "looseRunning" }, "loose running (fit|)"],
  [{ namedFit: "freeRunning" }, "free running (fit|)"],
  [{ namedFit: "closeRunning" }, "close running (fit|), running fit"],
  [{ namedFit: "sliding" }, "sliding (fit|), (slip|slide) fit"],
  [{ namedFit: "locationalClearance" }, "(locational|location) clearance (fit|)"],
  [{ namedFit: "locationalTransition" }, "(locational|location) transition (fit|), tap fit"],
  [{ namedFit: "locationalInterference" }, "(locational|location) interference (fit|)"],
  [{ namedFit: "mediumDrive" }, "medium drive (fit|), drive fit"],
  [{ namedFit: "force" }, "force fit, heavy drive (fit|)"],
  [
    { cue: "instead" },
    "(what|how) about, what if, instead, same (but|with|for|again), make (it|that), change (it|that|) to, try, rather",
  ],
  [
    { command: "help" },
    "help, usage, commands, what (else|) can (you|this bot|it) (do|answer|calculate|work out), what (kind|sort) of (thing|question|stuff), how do i use you, what can (i|we) ask, how do you work",
  ],

  [
    { cue: "shopTalk" },
    "who, whos, whose, where, wheres, when (is|are|will|do|does|did), borrow, borrowed, seen, order, ordered, in stock, price, cost, quote",
  ],
  [
    { cue: "shopTalk" },
    "deliver, delivery, arrive, arrived, (anyone|anybody|someone) (got|have|has), did (you|we|anyone|the), how (many more|long)",
  ],
];
