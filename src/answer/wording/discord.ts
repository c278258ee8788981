import { catalogue } from "../language.js";

export const DISCORD = catalogue(
  {
    ask: { name: "ask", summary: "Ask about shafts and holes in your own words" },
    question: { name: "question", summary: "Such as: 40 H7/g6, or press force d=80 l=100 i=0.06" },
    more: { name: "more", summary: "Any other inputs, such as: Rz=6.3 E_hub=115GPa" },
    file: { name: "file", summary: "Readings to check: CSV, TSV, text or xlsx" },
    menu: "Ask Fitter",
    button: {
      working: "Show the working",
      change: "Change values",
      units: "mm/inch",
      press: "Press force",
      heat: "How hot?",
      cool: "How cold?",
      joint: "Torque and stress",
      stress: "Stress diagram",
    },
    otherInputs: "Other inputs",
    cannotAttach: "I may not attach files here, so the checked file is missing. Ask me in a direct message.",
    stale: "That reply no longer holds its question. Please ask it again.",
    tooFast: "That is more questions than I take at once. Please wait a few seconds.",
    option: (name: string, sample?: string) =>
      `${name.charAt(0).toUpperCase()}${name.slice(1)}${sample ? `, such as ${sample}` : ""}`,
  },
  {
    zh: {
      ask: { name: "提问", summary: "用自己的话问孔和轴的问题" },
      question: { name: "问题", summary: "例如：φ40 H7/g6，或 直径80 长100 过盈6丝 压入力" },
      more: { name: "其他", summary: "其他输入，例如：Rz=6.3 E_hub=115GPa" },
      file: { name: "文件", summary: "要检验的实测数据：CSV、TSV、文本或 xlsx" },
      menu: "问 Fitter",
      button: {
        working: "计算过程",
        change: "修改数值",
        units: "毫米/英寸",
        press: "压入力",
        heat: "加热温度",
        cool: "冷却温度",
        joint: "转矩与应力",
        stress: "应力分布图",
      },
      otherInputs: "其他输入",
      cannotAttach: "我在这里没有上传文件的权限，无法发回检验结果文件。请私信我。",
      stale: "这条回复里已经没有原来的问题，请重新提问。",
      tooFast: "提问太快了，请等几秒再问。",
      option: (name, sample) => `${name}${sample ? `，例如 ${sample}` : ""}`,
    },
  },
);
