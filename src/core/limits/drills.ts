/** Number drills 1 to 80 (ASME B94.11M), ten to a line, in ten-thousandths of an inch. */
// biome-ignore format: laid out as printed
const NUMBER_DRILLS = [
  2280, 2210, 2130, 2090, 2055, 2040, 2010, 1990, 1960, 1935,
  1910, 1890, 1850, 1820, 1800, 1770, 1730, 1695, 1660, 1610,
  1590, 1570, 1540, 1520, 1495, 1470, 1440, 1405, 1360, 1285,
  1200, 1160, 1130, 1110, 1100, 1065, 1040, 1015,  995,  980,
   960,  935,  890,  860,  820,  810,  785,  760,  730,  700,
   670,  635,  595,  550,  520,  465,  430,  420,  410,  400,
   390,  380,  370,  360,  350,  330,  320,  310,  292,  280,
   260,  250,  240,  225,  210,  200,  180,  160,  145,  135,
];

export function numberDrillInches(gauge: number): number | undefined {
  const tenths = NUMBER_DRILLS[gauge - 1];
  return tenths === undefined ? undefined : tenths / 10_000;
}
