// Published worked examples, in metric units. docs/sources.md credits the transcriptions.
// Re=2000MPa stands where the source gives no strength.
// biome-ignore format: an example to a line
export const PUBLISHED_JOINTS = [
  ["DIN 7190-1:2017, annex A1", "design shrink d=50 D=100 Rz_hub=6 Rz_shaft=6 Re_hub=300MPa Re_shaft=200MPa S_hub=1.1 S_shaft=1.1 p=90MPa E=215000MPa method=din", {"hubLimitMPa": 118.1, "shaftLimitMPa": 210, "interferenceRequiredUm": 60.8}],
  ["DIN 7190-1:2017, annex A2", "joint d=50 D=100 i=0.075 Rz_hub=6 Rz_shaft=6 Re_hub=300MPa Re_shaft=200MPa S_hub=1.1 S_shaft=1.1 E=215000MPa method=din", {"pressureMaxMPa": 112.9}],
  ["DIN 7190-1:2017, annex A3", "design shrink d=50 D=125 di=10 Rz_hub=6 Rz_shaft=6 Re_hub=150MPa Re_shaft=300MPa S_hub=1.2 S_shaft=1.2 p=50MPa E_hub=70000MPa E_shaft=215000MPa nu_hub=0.3 nu_shaft=0.3 method=din", {"hubLimitMPa": 60.6, "shaftLimitMPa": 138.6, "interferenceRequiredUm": 73.8}],
  ["DIN 7190-1:2017, annex A4", "joint d=50 D=125 di=10 i=0.065 Rz_hub=6 Rz_shaft=6 Re_hub=150MPa Re_shaft=300MPa S_hub=1.2 S_shaft=1.2 E_hub=70000MPa E_shaft=215000MPa nu_hub=0.3 nu_shaft=0.3 method=din", {"pressureMaxMPa": 43.5}],
  ["DIN 7190-1:2017, annex A5", "design shrink d=50 D=100 Rz_hub=8 Rz_shaft=8 Re_hub=400MPa Re_shaft=400MPa S_hub=1.25 S_shaft=1.1 p=220MPa E=215000MPa method=din plastic=yes", {"interferenceRequiredUm": 149.4, "plasticRatio": 1.1532}],
  ["DIN 7190-1:2017, annex A6", "joint d=50 D=100 i=0.19 Rz_hub=8 Rz_shaft=8 Re_hub=400MPa Re_shaft=400MPa S_hub=1.25 S_shaft=1.1 E=215000MPa method=din plastic=yes", {"plasticRatio": 1.309, "pressureMaxMPa": 256.4}],
  ["Haberhauer, 17th ed., p. 137", "joint d=50 D=70 l=60 mu=0.1 Rz_hub=6 Rz_shaft=4 F=400N i=0.018..0.059 E_hub=105000MPa E_shaft=210000MPa nu_hub=0.25 nu_shaft=0.3 method=din2001 Re=2000MPa", {"pressureMinMPa": 5.7, "pressureMaxMPa": 29, "holdingTorqueNm": 134}],
  ["KISSsoft, 240 H7/s6", "joint d=240 D=440 l=280 mu=0.15 Rz_hub=32 Rz_shaft=32 i=0.094..0.169 E=206000MPa method=din Re=2000MPa", {"pressureMinMPa": 20.62, "pressureMaxMPa": 43.23}],
  ["Shigley, 8th ed., problem 3-65", "joint d=38.1 D=76.2 i=0.01778..0.05842 E=206842.72MPa Re=2000MPa", {"pressureMinMPa": 36.1975, "pressureMaxMPa": 118.935}],
  ["Shigley, 8th ed., problem 3-66", "joint d=40 D=80 i=0.035..0.076 E=207000MPa Re=2000MPa", {"pressureMinMPa": 67.9, "pressureMaxMPa": 147.5}],
  ["Shigley, 8th ed., problem 3-68", "joint d=25.4 D=50.8 i=0.0508 E=206842.72MPa Re=2000MPa", {"pressureMaxMPa": 155.132, "hubHoopMPa": 258.553}],
  ["Shigley, 8th ed., problem 3-69", "joint d=25.4 D=50.8 i=0.0508 E_hub=99973.981MPa E_shaft=206842.72MPa nu_hub=0.211 nu_shaft=0.292 Re=2000MPa", {"pressureMaxMPa": 90.0731, "hubHoopMPa": 150.099}],
  ["Shigley, 8th ed., problem 5-34b", "joint d=50.8 D=76.2 i=0.0254 E=206842.72MPa Re=2000MPa", {"pressureMaxMPa": 28.7305, "hubHoopMPa": 74.6702, "hubVonMisesMPa": 92.4587}],
  ["Shigley, 8th ed., problem 5-35", "joint d=50 D=75 di=25 i=0.02 E=207000MPa Re=2000MPa", {"pressureMaxMPa": 19.41, "hubHoopMPa": 50.47, "hubVonMisesMPa": 62.48}],
  ["Ugural, example 8.3", "joint d=400 D=500 di=300 i=0.2 E=200000MPa Re=2000MPa", {"pressureMaxMPa": 12.3, "hubHoopMPa": 56.03}],
  ["Bhandari, example 22.8", "design shrink d=75 D=100 di=50 p=3.615169MPa E=207000MPa Re=2000MPa", {"interferenceRequiredUm": 8.084}],
  ["Roloff/Matek, 27th ed., example 12.2", "design shrink d=80 D=190 l=115 T=1200Nm S=1.5 mu=0.16 hub=GJL-250 E_hub=115GPa Rm_hub=180MPa S_hub=2 Re_shaft=295MPa S_shaft=1.1 Rz=6.3 method=din", {"pressureRequiredMPa": 9.7, "interferenceRequiredUm": 19, "hubLimitMPa": 42.8, "interferenceAllowedUm": 66}],
  ["DIN 7190-1:2017, annex A7", "joint d=50 D=100 l=50 i=0.0606 E=215GPa Rz=6 n=20000rpm method=din", {"servicePressureMinMPa": 63.4, "liftOffRpm": 36764.8}],
];
