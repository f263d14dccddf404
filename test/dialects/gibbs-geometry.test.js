// Bare numbers in test names are lines of the manual. Expected values come from 3-4-5 triangles and symmetry.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toDxf } from "../../src/formats/dxf.ts";
import { box, drawingOf, everywhere, expectShows, PLAIN } from "../support/gibbs.js";
import { folderWith, problems, sketch } from "../support/programs.js";

describe("the layout", () => {
  // Line 1 is the X axis and line 2 the Y axis. Circles 1 and 2 have the radius 5, and cross at (4, 3) and (4, -3).
  const START = `point_xy 1, 0, 0 ; point_xy 2, 8, 0 ; point_xy 3, 0, 6 ; point_xy 4, 25/3, 0 ; point_xy 5, 0, 1
    line_hp 1, 1 ; line_vp 2, 1 ; line_hp 3, 5 ; line_ld 3, 3, 2 ; circle_cr 1, 1, 5 ; circle_cr 2, 2, 5
    circle_cr 3, 1, 3 ; circle_cr 4, 2, 3 ; point_xy 6, 10, 0 ; circle_cr 5, 6, 3`;
  const CASES = {
    "point_ca 9, 2, 90": "point 8 5",
    "point_2l 9, 2, 3": "point 0 3",
    "point_lc 9, 3, 1, 1": "point -4 3",
    "point_lc 9, 3, 1, 2": "point 4 3",
    "point_2c 9, 1, 2, 2": "point 4 -3",
    "point_2p 9, 1, 2": "point 4 0",
    "point_copy 2, 9 ; point_rotate 9, 1, 0, 90 ; point_translate 9, 1, 2 ; point_mirror 9, x, 5": "point 8 9",
    "line_2p 9, 2, 3": "line 8 0 0 6",
    "line_pa 8, 3, 180 ; line_copy 8, 9": "line 0 6 -100 6",
    "line_pc 9, 4, 1, 1": "line 8.333333 0 3 4",
    "line_ca 9, 1, 90, 2": "line -5 0 -5 100",
    "line_2c 9, 1, 2, 1": "line 0 -5 8 -5",
    "line_2c 9, 3, 5, 2": "line 1.8 2.4 8.2 -2.4",
    "circle_cp 9, 2, 3": "circle 8 0 10",
    "circle_2p 9, 2, 3": "circle 4 3 5",
    "circle_3p 9, 1, 2, 3": "circle 4 3 5",
    "circle_2pr 9, 1, 2, 5, 2": "circle 4 -3 5",
    "circle_2lr 9, 1, 2, 2, 3": "circle 2 2 2",
    "circle_pl 9, 3, 3": "circle 0 6 3",
    "circle_plr 9, 5, 1, 5, 2": "circle 3 5 5",
    "circle_pc 9, 2, 1": "circle 8 0 3",
    "circle_pcr 9, 3, 3, 2, 1": `circle ${Number(Math.sqrt(25 - 4.75 ** 2).toFixed(6))} 4.75 2`,
    "circle_lcr 9, 1, 1, 1.25, 2": `circle ${Number(Math.sqrt(37.5).toFixed(6))} 1.25 1.25`,
    "circle_2cr 9, 3, 4, 2, 1": "circle 4 3 2",
    "circle_2cr 9, 3, 4, 8, 8": "circle 4 -3 8",
    "circle_copy 2, 9 ; circle_rotate 9, 0, 0, -90 ; circle_translate 9, 1, 0 ; circle_mirror 9, y, 1": "circle 1 10 5",
  };
  const macro = [
    START,
    ...Object.entries(CASES).map(([text, drawn]) => `${text} ; create_${drawn.split(" ")[0]} 9`),
  ].join(" ; ");

  test("every construction (646-842)", () => expectShows(macro, Object.values(CASES), { targets: PLAIN }));

  test("entries and options that are worked out, and entries written as P1", () =>
    expectShows(
      `point_xy P1, 0, 0 ; point_xy 2, 8, 0 ; for i = 1 to 2 ; circle_2pr i, 1, p2, 5, i ; next i
       for i = 1 to 2 ; circle_get_data i, x, y, r ; point x + r, y ; next i`,
      ["point 9 3", "point 9 -3"],
    ));

  test.each(["create_point 7", "line_ld 4, 1, 1 ; point_2l 9, 1, 4", "point_2c 9, 3, 4, 1"])("%s fails", (text) =>
    everywhere(`${START} ; ${text}`, { targets: ["gpl"] }, (result, which) =>
      expect(problems(result), which).toMatchObject([{ code: "RUN_FAILED" }]),
    ),
  );
});

describe("features", () => {
  const HOOK = "contour [ ; start 0, 0 ; line 4, 0 ; arc 4, 1, 5, 1, ccw ; ] ; hook = ContourRef";

  test("a clockwise arc is listed from its end, and one that ends where it starts is a circle", () =>
    expectShows(
      'contour ; [ ; start 0, 1 ; arc 0, 0, 1, 0, "CW" ; arc 2, 0, 1, 0, cw ; ]',
      ["arc 0 0 1 1 0 0 1", "circle 2 0 1"],
      {
        targets: PLAIN,
      },
    ));

  test("a mirror turns an arc's sense and keeps its ends in order (2453)", () =>
    expectShows(
      `${HOOK} ; select_shape hook ; mirror_geo x, -1, 1 ; get_selected_geo_ref 2, r ; get_arc_data r, 1, rad, dir, x, y
       get_feat_start r, 1, xs, ys ; get_feat_end r, 0, xe, ye ; delete_shape r ; delete_geo hook
       circle x, y, rad + dir ; line xs, ys, xe, ye`,
      ["arc 4 1 1 4 0 5 1", "circle -6 1 2", "line -6 0 -7 1"],
    ));

  test("selection lists, and copies that go on from each other (1963-2000)", () =>
    expectShows(
      `points [ ; point 1, 0 ; ] ; get_selection_list 1 ; rotate_geo 0, 0, 90, 2 ; get_selection_list 2
       circle 5, 5, 1 ; select_geo CircleRef ; deselect_geo CircleRef ; set_selection_list 1 ; set_selection_list 2, 1
       scale_geo 3 ; get_num_feat_selected n ; point n, n`,
      ["point 3 0", "point 0 1", "point -3 0", "circle 5 5 1", "point 2 2"],
      { targets: PLAIN },
    ));

  test("transforms work in the current coordinate system, and SELECT_ALL_GEO in the current workgroup", () =>
    everywhere(
      `point 0, 0 ; new_wg "Second" ; set_wg WgNumber ; new_cs xy, "Up", 10, 20, 5 ; set_cs CsNumber ; point 1, 0
       select_all_geo ; rotate_geo 0, 0, 90 ; translate_geo 0, 0, 2 ; get_selected_geo_ref 1, r
       get_feat_start r, 0, x, y, z ; set_cs 1 ; point y, z`,
      { targets: PLAIN },
      ({ drawing }, which) =>
        expect(
          drawing.entities.map(({ at }) => at),
          which,
        ).toEqual([
          [0, 0, 0],
          [10, 21, 7],
          [1, 2, 0],
        ]),
    ));

  test("upright coordinate systems, their lists, and the marks of features", async () => {
    const { entities, messages } = await drawingOf(`new_cs yz, "Side", 1, 0, 0 ; set_cs CsNumber ; circle 2, 3, 4
      set_geo_air CircleRef, 1 ; new_cs 3P, "Tilted", 0, 0, 0, 0, 5, 0, -1, 1, 0 ; set_cs 3 ; new_wg 4 ; set_wg 4 ; point 2, 3
      get_cs_list ; for i = 1 to number_of_css ; get_cs_name next_cs_number, n$ ; message n$ ; next i`);
    expect(entities).toMatchObject([
      { center: [1, 2, 3], normal: [1, 0, 0], air: true },
      { at: [-3, 2, 0], workgroup: 4 },
    ]);
    expect(messages).toEqual(["XY plane", "Side", "Tilted"]);
  });

  test("a given drawing starts out selected, and its shapes are what joins end to end", async () => {
    const given = await drawingOf(`${box(0, 0, 2, 1)} ; circle 9, 9, 1`);
    const input = join(folderWith({ "in.dxf": toDxf(given) }), "in.dxf");
    const drawing = await drawingOf("translate_geo 1, 0 ; get_selected_geo_ref 2, r ; delete_shape r", { input });
    expect(sketch(drawing)).toEqual(["circle 10 9 1"]);
  });
});
