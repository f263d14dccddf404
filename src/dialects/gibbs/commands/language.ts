// Prompts, messages, files and the screen.
import { type Command, command, passes } from "./parts.ts";

const SCREEN = "it changes only the screen";
const RANGE = "row1,column1:column,row2,column2:column";
const CORNERS = "[row1, column1], [row2, column2]";

export const LANGUAGE: readonly Command[] = [
  command("DEGREES", "", "degrees"),
  command("RADIANS", "", "radians"),
  command("INPUT", "prompt:text,value:out,[default]", "fields.number(prompt, default) -> value"),
  command("INPUT", "prompt:text,value:outText,[default:text]", "fields.text(prompt, default) -> value"),
  command("YESNO", "prompt:text,answer:out,[caption:text]", "fields.yesNo(prompt) -> answer"),
  command("DIALOG", "file:path", "dialog"),
  command("MESSAGE", "text:text,[caption:text,[style]]", "message(text)"),
  command("DEBUG", "values:value...", "debug"),
  command("STOP", "[text:text,[caption:text]]", "stop"),
  passes(
    "CHECK",
    "PART_OPEN|PART_MILL|PART_TURN|PART_LATHE|PART_MTM,[message:text]",
    "a fitting part is taken to be open",
  ),
  passes("TRACE", "ON|OFF", SCREEN),
  passes("SET_VIEW", "TOP|FRONT|LEFT|RIGHT|BACK|ISO|HOME", SCREEN),
  passes("ZOOM_VIEW", "factor", SCREEN),
  passes("REDRAW UPDATE_WG_WINDOW", "", SCREEN),
  passes("SLEEP", "time", "it only waits"),
  command("RUN_EXE", "program:path,[argument:path]", "reported", { reason: "RUN_EXE is never carried out" }),

  command("FILE_DIALOG_NEW", "caption:text", "fileCaption"),
  passes("FILE_DIALOG_EXTENSION", "description:text,extension:text", "it only filters a list of files"),
  command("FILE_DIALOG_SHOW", "OPEN|SAVE,name:outText", "fileName"),
  command("FILE_OPEN", "n:file,name:path,[mode=READ|WRITE|APPEND]", "textFiles.open(n, name, mode) -> FileError"),
  command("FILE_OPEN", "name:path,n:file,[mode=READ|WRITE|APPEND]", "textFiles.open(n, name, mode) -> FileError"),
  command("FILE_CLOSE", "n:file", "textFiles.close(n) -> FileError"),
  command("FILE_DELETE", "name:path", "textFiles.erase(name) -> FileError"),
  command("FILE_READ_VARS", "n:file,values:outAny...", "textFiles.readValues(n, [values]) -> FileError, values"),
  command("FILE_WRITE_VARS", "n:file,values:value...", "textFiles.writeValues(n, [values]) -> FileError"),
  command("FILE_READ_TEXT", "n:file,line:outText", "textFiles.readText(n, line) -> FileError, line"),
  command("FILE_WRITE_TEXT", "n:file,line:text", "textFiles.writeText(n, line) -> FileError"),

  command("EXCEL_OPEN", "name:path", "workbook.open(name)"),
  command("EXCEL_CLOSE", "", "workbook.close()"),
  command("EXCEL_SELECT_SHEET", "name:text", "workbook.selectSheet(name)"),
  command("EXCEL_GET_CELL", "row,column:column,value:out", "workbook.number([row, column]) -> value"),
  command("EXCEL_GET_CELL", "row,column:column,value:outText", "workbook.text([row, column]) -> value"),
  command("EXCEL_GET_RANGE", `n,${RANGE}`, `workbook.keepRange(n, ${CORNERS})`),
  command(
    "EXCEL_FIND_CELL",
    `${RANGE},sought:value,row:out,column:out`,
    `workbook.find(${CORNERS}, sought) -> row, column`,
  ),
].flat();
