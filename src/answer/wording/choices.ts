import type { Language } from "../language.js";
import { BEARING } from "./bearing.js";
import { COMMAND_WORDS, isCommandName } from "./commands.js";
import { SURFACES } from "./surfaces.js";

/** Slash choices in English are the words that a question takes; these are their Chinese names. */
// biome-ignore format: an input to a line
const CHINESE: Readonly<Record<string, string>> = {
  oiled: "涂油压入", dry: "干压", shrink: "热装或冷装",
  freezer: "冰柜", "dry-ice": "干冰", nitrogen: "液氮",
  yes: "是", no: "否",
  torque: "转矩", pressure: "结合压力", stress: "应力", closure: "内孔收缩量", growth: "胀大量", release: "松脱温度", speed: "松脱转速",
  gb: "GB/T 5371", din: "DIN 7190-1", din2001: "DIN 7190:2001",
  hole: "孔", shaft: "轴",
  light: "轻", medium: "中", heavy: "重",
  smooth: "光滑", rough: "粗糙",
  iso: "GB/T 1800（ISO）", ost: "苏联 OST", gb59: "旧国标 GB 159-59", ansi: "ANSI B4.1",
  ...BEARING.zh.type, ...BEARING.zh.rotation, normal: "正常", shock: "冲击", class6: "P6", class5: "P5", housing: "轴承座孔",
  loose: "松", tight: "紧密",
  ...SURFACES.zh.general.feature, ...SURFACES.zh.characteristic,
  f: "f 精密", m: "m 中等", c: "c 粗糙", v: "v 最粗",
  mm: "毫米", inch: "英寸", en: "English", zh: "中文",
};

export function choiceName(value: string, language: Language): string {
  if (language === "en") return value;
  return CHINESE[value] ?? (isCommandName(value) ? COMMAND_WORDS.zh[value].name : value);
}
