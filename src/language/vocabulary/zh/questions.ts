import type { Vocabulary } from "../meaning.js";

export const QUESTION_WORDS: Vocabulary = [
  [{ cue: "question" }, "多少, 多大, 什么, 啥, 怎么, 怎样, 如何, 吗, 呢, 哪, 几, 请问, 求, 请教"],
  [{ cue: "define" }, "什么(是|叫), 是(什么|啥), (什么|啥)意思, 含义, 定义, 解释, 区别, 到底是多少"],
  [{ cue: "limits" }, "公差, 公差带, 公差带图, 偏差, 上下偏差, 极限(偏差|尺寸|盈隙|间隙|过盈|), 范围, 配合公差"],
  [{ cue: "whatType" }, "(是|算|属于|属)(什么|啥|哪种|哪一种|哪类)配合, 配合(性质|类型|种类|类别), 松配, 紧配"],
  [{ cue: "force" }, "压入力, 压装力, 压合力, 装配力, (多少|几)吨, 多大(的|)(力|压力|压力机|压机), 吨位"],
  [{ cue: "force", set: { direction: "out" } }, "压出力, 拆卸力, 拔出力, 退出力"],
  [{ cue: "pressing" }, "压, 压装, 压力机, 压机, 压床, (液|油)压机, 冷压"],
  [{ cue: "pressing", set: { direction: "out" } }, "压出, 拆卸, 拆下, 拔出"],
  [{ set: { joining: "dry" } }, "干压, 干摩擦, 不(涂|加|抹)油, 无润滑"],
  [{ set: { joining: "oiled" } }, "(涂|加|抹)油, 有润滑"],
  [{ set: { joining: "shrink" } }, "热装, 热套, 红套, 热配, 温差法"],
  [{ set: { basis: "hole" } }, "基孔制"],
  [{ set: { basis: "shaft" } }, "基轴制"],
  [{ command: "help" }, "帮助, 用法, 你会什么"],
];
