// Texts for DXF, in which a user's characters must not turn into control codes.
import { type CommonEntityOptions, type DxfWriter, point3d } from "@tarikjabiri/dxf";
import type { Text } from "../runtime/drawing.ts";
import { runsOf } from "../runtime/lettering.ts";

/** In a DXF text, `%%`, `^` and `\U+` start control codes, and a line break would end the value. */
const literal = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, " ")
    .replace(/%(?=%)|(?<=%)%/g, "%%%")
    .replaceAll("^", "^ ")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C");

/** In an MTEXT, braces and all other backslashes are codes too. */
const paragraph = (lines: readonly string[]): string =>
  lines.map((line) => literal(line).replace(/\\(?!U\+005C)|[{}]/g, "\\$&")).join("\\P");

/** For a text whose position is given in its own plane. One that is aligned stays so, since no font's width is known. */
export function addText(dxf: DxfWriter, text: Text, options: CommonEntityOptions): void {
  if (!text.align) {
    for (const { at, height, angle, text: line } of runsOf(text))
      dxf.addText(point3d(...at), height, literal(line), { ...options, rotation: angle });
    return;
  }
  const [across, up] = text.align.map((share) => Math.round(2 * share)) as [number, number];
  const [at, lines, turned] = [point3d(...text.at), text.text.split("\n"), { ...options, rotation: text.angle }];
  if (lines.length > 1)
    dxf.addMText(at, text.height, paragraph(lines), { ...turned, attachmentPoint: 7 - 3 * up + across });
  else {
    const alignment = { secondAlignmentPoint: at, horizontalAlignment: across, verticalAlignment: up && up + 1 };
    dxf.addText(at, text.height, literal(text.text), { ...turned, ...alignment });
  }
}
