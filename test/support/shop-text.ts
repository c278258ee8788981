import fc from "fast-check";

const NUMBERS =
  "0 0 1 2 3 5 8 10 16 40 80 100 0.06 .002 0,06 40.025 1,250 304 4140 6205 1e-6 99999999999999999999 0.000";
const SIGNS = '= = : / / - - - + + ± .. to x ( ) , ; ? " ° * # ^ Ø in and between';
const NAMES =
  "d D l i t T E mu Rz hub shaft hole length interference clearance under press H7 g6 s6 e6 x8 M10 d10 zz А Гр Пр gc RC5 LN2 6g 6H M 2768-m 6205-2RS m z b OST grade";
const UNITS = "mm um in thou t C F Nm kN psi rpm a two drill 丝 直径 过盈 孔 轴";
const WORDS =
  "steel bronze bush gear into on dry shrink heat cool joint design choose measure size groups convert bearing key gear finish runout how hot max min";

const pieceOf = (list) => fc.constantFrom(...list.split(" "));
const piece = fc.oneof(
  { weight: 5, arbitrary: pieceOf(NUMBERS) },
  { weight: 4, arbitrary: pieceOf(SIGNS) },
  { weight: 3, arbitrary: pieceOf(NAMES) },
  { weight: 2, arbitrary: pieceOf(UNITS) },
  { weight: 2, arbitrary: pieceOf(WORDS) },
);

/** Text made of the pieces that the grammar cares about, in any order, glued or spaced. */
export const shopText = fc
  .array(fc.tuple(piece, fc.constantFrom("", " ")), { minLength: 1, maxLength: 16, size: "max" })
  .map((pieces) => pieces.flat().join(""));
