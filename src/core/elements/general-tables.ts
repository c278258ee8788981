import { readTable } from "../table.js";

/** ISO 2768. Lengths and radii in ± mm, angles in ± minutes by the shorter leg, the rest as a zone in mm. */
export const GENERAL_TABLES = {
  length: readTable(`
over upTo    f   m   c   v
 0.5    3 0.05 0.1 0.2   .
   3    6 0.05 0.1 0.3 0.5
   6   30  0.1 0.2 0.5   1
  30  120 0.15 0.3 0.8 1.5
 120  400  0.2 0.5 1.2 2.5
 400 1000  0.3 0.8   2   4
1000 2000  0.5 1.2   3   6
2000 4000    .   2   4   8
`),
  radius: readTable(`
over upTo   f   m   c   v
 0.5    3 0.2 0.2 0.4 0.4
   3    6 0.5 0.5   1   1
   6    .   1   1   2   2
`),
  angle: readTable(`
over upTo  f  m  c   v
   0   10 60 60 90 180
  10   50 30 30 60 120
  50  120 20 20 30  60
 120  400 10 10 15  30
 400    .  5  5 10  20
`),
  flatness: readTable(`
over upTo    H    K   L
   0   10 0.02 0.05 0.1
  10   30 0.05  0.1 0.2
  30  100  0.1  0.2 0.4
 100  300  0.2  0.4 0.8
 300 1000  0.3  0.6 1.2
1000 3000  0.4  0.8 1.6
`),
  perpendicularity: readTable(`
over upTo   H   K   L
   0  100 0.2 0.4 0.6
 100  300 0.3 0.6   1
 300 1000 0.4 0.8 1.5
1000 3000 0.5   1   2
`),
  symmetry: readTable(`
over upTo   H   K   L
   0  100 0.5 0.6 0.6
 100  300 0.5 0.6   1
 300 1000 0.5 0.8 1.5
1000 3000 0.5   1   2
`),
  runout: readTable(`
over upTo   H   K   L
   0    . 0.1 0.2 0.5
`),
};
