// Files, spreadsheets, records and solids.
import * as xlsx from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { convert, verify } from "../../src/index.ts";
import { box, drawingOf, everywhere, expectShows, ran } from "../support/gibbs.js";
import { lines, pairOf, problems } from "../support/programs.js";

const verdictOn = async (old, fresh) =>
  (await verify(...pairOf(["a.mac", lines(old)], ["b.mac", lines(fresh)]), { from: "gibbs", to: "gibbs" })).verdict;

describe("text files", () => {
  test("two are read side by side, and a short line or the end leaves variables as they were", () =>
    expectShows(
      `file_open 1, "one.txt" ; file_open 2, "C:\\shop\\two.dat" ; file_read_vars 1, a, n$, b ; file_read_text 2, t$
       point a, b ; point len(n$), len(t$) ; file_read_vars 1, a, n$, b ; point a, b
       file_read_vars 1, a ; if FileError<>0 then point a, 0`,
      ["point -1.5 4", "point 2 3", "point 7 4", "point 7 0"],
      { targets: ["gpl", "ts"], files: { "ONE.TXT": "-1.5  M8 4 ; 7", "two.dat": "a b" } },
    ));

  test("what is written is held in memory", () =>
    everywhere(
      'a = 0.5 ; file_open 3, "out.dat", write ; file_write_vars 3, a, "x" ; file_write_text 3, "p\\nq" ; file_close 3',
      { targets: ["gpl"] },
      ({ drawing }, which) => expect(drawing.files, which).toEqual({ "OUT.DAT": "0.5 x\np\nq\n" }),
    ));

  test("a decimal comma is an error, and no number", async () => {
    const result = await ran('file_open 1, "t.txt" ; file_read_vars 1, a', { files: { "t.txt": "49,1" } });
    expect(problems(result)).toMatchObject([{ code: "RUN_FAILED", message: expect.stringContaining("49,1") }]);
  });

  test("a deleted file is gone for the run", async () => {
    const macro = 'file_delete "t.txt" ; file_open 1, "t.txt", read ; debug FileError';
    expect((await drawingOf(macro, { files: { "t.txt": "1" } })).messages).toEqual(["FileError = 1"]);
  });
});

describe("spreadsheets", () => {
  const book = xlsx.utils.book_new();
  xlsx.utils.book_append_sheet(book, xlsx.utils.aoa_to_sheet([["unused"]]), "Notes");
  xlsx.utils.book_append_sheet(
    book,
    xlsx.utils.aoa_to_sheet([
      ["M6", 5],
      ["M8", 6.8],
      ["M10", "8.5"],
    ]),
    "Taps",
  );

  test.each(["xls", "xlsx"])("cells, a search and a dropdown in .%s", (bookType) =>
    expectShows(
      `excel_open "c:\\shop\\taps.${bookType}" ; excel_select_sheet "taps" ; excel_find_cell 1, a, 9, b, "M10", row, col
       excel_get_cell row, col+1, d ; point row, d ; excel_get_range 1, 1, a, 3, a ; dialog "pick"
       excel_get_cell size, b, d ; excel_get_cell size, 1, n$ ; point d, len(n$) ; excel_close`,
      ["point 3 8.5", "point 6.8 2"],
      {
        answers: [2],
        targets: bookType === "xls" ? [] : ["ts"],
        files: {
          [`taps.${bookType}`]: xlsx.write(book, { type: "buffer", bookType }),
          "pick.dlg":
            "dialog 0, 0, 9, 9 ; dropdown_new 1, 0, 0, 9, 9, size ; dropdown_excel 1, 1 ; ok 0, 0, 9, 9 ; cancel 0, 0, 9, 9",
        },
      },
    ),
  );

  test.each(["plain text", "PK\x03\x04 broken"])("a file that holds %j is an error", async (text) => {
    const result = await ran('excel_open "t.xlsx"', { files: { "t.xlsx": text } });
    expect(problems(result)).toMatchObject([{ code: "RUN_FAILED", line: 1 }]);
  });
});

describe("records", () => {
  test("they are read back, and the lists are walked (1093)", async () => {
    const { records, messages, units } = await drawingOf(`set_part_data units, 1 ; set_post_data, seq_by, 5
      create_mill_tool 1 ; create_lathe_tool 3 ; create_mill_tool 4 ; delete_tool 4 ; set_tool_data 3, comment, "Part off"
      get_tool_list ; debug number_of_tools, first_free_tool_number, last_tool_number
      select_tool 3 ; get_tool_list 1 ; get_tool_data next_tool_number, comment, c$ ; message c$`);
    expect(messages).toEqual(["number_of_tools = 2, first_free_tool_number = 2, last_tool_number = 3", "Part off"]);
    expect(units).toBe("inch");
    expect(records).toEqual({
      "post.seq_by": 5,
      "tool 1.created": "mill",
      "tool 3.created": "lathe",
      "tool 3.comment": "Part off",
    });
  });

  test("they are compared", async () => {
    expect(await verdictOn("point 0, 0 ; set_proc_data 1, rpm, 900", "point 0, 0 ; set_proc_data 1, rpm, 2*450")).toBe(
      "identical",
    );
    expect(await verdictOn("point 0, 0 ; set_proc_data 1, rpm, 900", "point 0, 0 ; set_proc_data 1, rpm, 800")).toBe(
      "different",
    );
  });

  test("one that was never set leaves the run incomplete", async () => {
    expect(problems(await ran("get_part_data stock_x1, x"))).toMatchObject([{ code: "NOT_RUN" }]);
  });

  test("what needs GibbsCAM is a recorded request, and incomplete", async () => {
    const text = 'load_process "a.prc" ; calc_proc';
    const { status, drawing } = await ran(text);
    expect([status, drawing.records["request 1.what"]]).toEqual(["incomplete", "LOAD_PROC a.prc"]);
    const converted = await convert({ name: "a.mac", text: lines(text) }, { from: "gibbs", to: "ts" });
    expect(converted.status).toBe("incomplete");
    expect(converted.text).toContain('cad.setup.request("CALC_PROC")');
  });
});

describe("solids", () => {
  const block = (depths) =>
    `${box(0, 0, 2, 1)} ; select_shape ContourRef ; extrude ${depths} ; delete_shape ContourRef`;

  test("the order of an extrusion's depths does not matter (1042), but a move does", async () => {
    expect(await verdictOn(block("10, -10"), block("-10, 10"))).toBe("identical");
    expect(await verdictOn(block("0, 1"), `${block("0, 1")} ; select_all_solids ; translate_solid 0, 1`)).toBe(
      "different",
    );
  });

  test("a boolean keeps both definitions, and uses up the second solid", async () => {
    const { entities } = await drawingOf(`${block("0, 5")} ; a = SolidRef ; circle 9, 0, 1 ; select_all_geo
      revolve v, 0, 180 ; solid_subtract a, SolidRef ; delete_geo CircleRef`);
    const of = [
      { form: "extrusion", definition: { from: 0, to: 5 } },
      { form: "revolution", definition: { axis: "v", angle: 180 } },
    ];
    expect(entities).toMatchObject([{ type: "solid", form: "difference", definition: { of } }]);
  });

  test("an open shape cannot be extruded", async () => {
    const result = await ran("line 0, 0, 1, 0 ; select_all_geo ; extrude 0, 1");
    expect(problems(result)).toMatchObject([{ code: "RUN_FAILED", message: "the selected shape is not closed" }]);
  });
});
