import { catalogue } from "../language.js";

export const DISCORD = catalogue(
  {
    ask: { name: "ask", summary: "Ask about shafts and holes in your own words" },
    question: { name: "question", summary: "Such as: 40 H7/g6, or press force d=80 l=100 i=0.06" },
    more: { name: "more", summary: "Any other inputs, such as: Rz=6.3 E_hub=115GPa" },
    option: (name: string, sample?: string) =>
      `${name.charAt(0).toUpperCase()}${name.slice(1)}${sample ? `, such as ${sample}` : ""}`,
  },
  {
    zh: {
      ask: { name: "提问", summary: "用自己的话问孔和轴的问题" },
      question: { name: "问题", summary: "例如：φ40 H7/g6，或 直径80 长100 过盈6丝 压入力" },
      more: { name: "其他", summary: "其他输入，例如：Rz=6.3 E_hub=115GPa" },
      option: (name, sample) => `${name}${sample ? `，例如 ${sample}` : ""}`,
    },
  },
);
