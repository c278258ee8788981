import { createRequire } from "node:module";
import { Resvg } from "@resvg/resvg-js";

// A missing font would give a picture without text and no error; resolving it throws.
const FONT = createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");

export const RENDERING = { font: { fontFiles: [FONT], loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" } };

export const pngOf = (svg: string): Buffer => new Resvg(svg, RENDERING).render().asPng();
