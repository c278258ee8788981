import { readTable } from "../table.js";

/** The greatest suitable Ra in µm, by size and IT grade. The `hole` and `shaft` tables are unverified. */
export const ROUGHNESS = {
  hole: readTable(`
over upTo   5   6   7   8
   0   50 0.4 0.8 0.8 1.6
  50  500 0.8 1.6 1.6 3.2
`),
  shaft: readTable(`
over upTo   5   6   7   8
   0   50 0.2 0.4 0.8 0.8
  50  500 0.4 0.8 1.6 1.6
`),
  coarse: readTable(`
over upTo   9  10   11   12   13   14   15
   0   18 3.2 3.2  6.3 12.5 12.5 12.5 12.5
  18   50 3.2 6.3  6.3 12.5 12.5   25   25
  50  120 6.3 6.3 12.5   25   25   50   50
 120  500 6.3 6.3 12.5   25   25   50   50
`),
  bearingSeat: readTable(`
over upTo   5   6   7
   0   80 0.4 0.8 1.6
  80  500 0.8 1.6 1.6
 500 1250 1.6 1.6 3.2
`),
};

/** The IT grades that each process holds economically. */
export const PROCESS_GRADES = readTable(`
 part              process finest coarsest
shaft        rough-turning     11       12
shaft  semi-finish-turning      8       10
shaft       finish-turning      6        7
shaft      diamond-turning      5        6
shaft       rough-grinding      8        8
shaft      finish-grinding      6        7
shaft        fine-grinding      5        6
shaft              lapping      5        5
shaft    roller-burnishing      5        6
 hole             drilling     11       12
 hole finish-core-drilling      9       10
 hole        rough-reaming      9        9
 hole       finish-reaming      7        8
 hole         fine-reaming      7        7
 hole         rough-boring     11       12
 hole        finish-boring      8       10
 hole          fine-boring      6        7
 hole       diamond-boring      6        6
 hole      rough-broaching      7        9
 hole     finish-broaching      7        7
 hole       rough-grinding      7        8
 hole      finish-grinding      6        7
 hole        fine-grinding      6        6
 hole    honing-or-lapping      6        6
`);

/** The Ra in µm that each cutting process usually leaves. */
export const PROCESS_ROUGHNESS = readTable(`
        process finest coarsest
 superfinishing      .      0.2
        lapping   0.05      0.4
         honing    0.1      0.8
       grinding    0.1      1.6
diamond-turning    0.1      1.6
      broaching    0.8      3.2
        reaming    0.8      3.2
        turning    0.4      6.3
         boring    0.4      6.3
        milling    0.8      6.3
       drilling    1.6      6.3
        planing    1.6     12.5
         sawing    1.6       25
`);
