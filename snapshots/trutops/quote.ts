import type { Cad } from "macroport/runtime";

/**
 * Figures for the quotation of a punched and lasered cover
 *
 * Converted from quote.txt by Macroport.
 */
export default function quote(cad: Cad): void {
  cad.setUnits("mm");
  // Keyholes and threads have tools of their own
  cad.sheet.replaceTemplates(["C:\\TRUMPF\\Vorlagen\\Keyhole.vlg"]);
  cad.sheet.replaceThreads("metric");

  // Relief slits of up to 1 mm need only one pass
  cad.sheet.replaceSlits({ width: 1, kinds: ["rectangle", "oblong", "outline"] });

  // One row for the part
  cad.sheet.extractData([
    "file_name",
    "part_width",
    "part_length",
    "part_area",
    "outer_contour_length",
    "total_inner_contour_length",
  ]);

  // One row for each kind of hole
  cad.sheet.extractData(["standard_hole_type#", "standard_hole_count#", "standard_hole_length#"], {
    append: true,
    from: 1,
    to: "standard_count",
  });

  // One row for each bend
  cad.sheet.extractData(["#", "bend_angle#", "bendedge_length#"], {
    append: true,
    from: 1,
    to: "bendedge_count",
  });
}
