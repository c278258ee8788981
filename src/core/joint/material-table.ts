// DIN 7190-1 tables 7 and 8, and data tables. Strengths are typical, not guaranteed. Provenance: docs/sources.md.
import { readTable } from "../table.js";

/** E, Re and Rm in MPa; expansion on heating and on cooling in 10⁻⁶/K; rho in kg/m³; maxC in °C. */
export const MATERIAL_TABLE = readTable(`
id         group             E    nu heating cooling   Re   Rm  rho brittle maxC                          unverified
S235       steel        210000   0.3      11     8.5  235  360 7850      no  350                            strength
A36        steel        200000  0.29    11.7     8.5  250  400 7860      no  350                                   .
S355       steel        210000   0.3      11     8.5  345  470 7850      no  350                            strength
E295       steel        210000   0.3      11     8.5  295  470 7850      no  350                            strength
C20        steel        210000   0.3      11     8.5  245  410 7850      no  350                            strength
C35        steel        210000   0.3      11     8.5  315  530 7850      no  350                            strength
C45        steel        210000   0.3      11     8.5  355  600 7850      no  350                                   .
C45-QT     steel        210000   0.3      11     8.5  430  650 7850      no  300                            strength
40Cr       steel        210000   0.3      11     8.5  540  800 7850      no  300                                   .
42CrMo4    steel        210000   0.3      11     8.5  650  900 7850      no  300                            strength
34CrNiMo6  steel        210000   0.3      11     8.5  800 1000 7850      no  300                            strength
20MnCr5    steel        210000   0.3      11     8.5  550  800 7850      no  200                            strength
100Cr6     steel        208000   0.3    12.5     8.5 1700 2200 7810     yes  120       elastic,strength,density,heat
GE300      steel        210000   0.3      11     8.5  300  570 7850      no  350                            strength
304        stainless    193000  0.29      17      13  205  520 7930      no  400                          alpha,heat
316        stainless    193000  0.29      16      13  205  520 7980      no  400                          alpha,heat
420        stainless    200000  0.28    10.5       8  440  640 7750      no  300 elastic,alpha,strength,density,heat
17-4PH     stainless    197000  0.27    10.8       8 1170 1310 7800      no  300 elastic,alpha,strength,density,heat
GJL-150    grey-iron     80000  0.24      10       8    .  150 7100     yes  300               strength,density,heat
GJL-200    grey-iron    105000  0.25      10       8    .  200 7200     yes  300                                heat
GJL-250    grey-iron    130000  0.25      10       8    .  250 7250     yes  300                                heat
GJS-400-15 ductile-iron 169000  0.28      10       8  250  400 7100      no  350                    strength,density
GJS-500-7  ductile-iron 170000  0.28      10       8  320  500 7100      no  350                    strength,density
GJS-600-3  ductile-iron 174000  0.28      10       8  370  600 7200      no  350                    strength,density
6061-T6    aluminium     68900  0.33      23      18  276  310 2700      no  150                                heat
6082-T6    aluminium     70000  0.34      23      18  250  295 2700      no  150               strength,density,heat
7075-T6    aluminium     71700  0.33      23      18  503  572 2810      no  120                                heat
2024-T4    aluminium     73100  0.33      23      18  324  469 2780      no  120       elastic,strength,density,heat
A380       aluminium     71000  0.33      22      17  160  320 2710      no  150                          alpha,heat
AZ31B      magnesium     45000  0.35      26      21  200  255 1770      no  120                          alpha,heat
CuSn10     bronze       100000  0.35      17      15  130  220 8800      no  200       elastic,strength,density,heat
C93200     bronze       100000  0.35      17      15  125  240 8900      no  200       elastic,strength,density,heat
C95400     bronze       110000 0.316      16      14  205  515 7450      no  250                       strength,heat
CuZn39Pb3  brass         97000  0.37      18      16  250  430 8470      no  200       elastic,strength,density,heat
CuZn30     brass        110000  0.33      18      16   95  325 8530      no  200                                heat
Cu-ETP     copper       117000  0.33    16.5      14   70  220 8940      no  200                          alpha,heat
Ti-6Al-4V  titanium     113800  0.34     8.6     7.5  880  950 4430      no  300                          alpha,heat
POM        polymer        3000  0.35     110       .   65   70 1410      no   90               strength,density,heat
`);
