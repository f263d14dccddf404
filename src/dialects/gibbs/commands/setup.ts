// Part, tool, process, operation and post data, and what only GibbsCAM can do.
import { listVariables, TILES } from "../vocabulary.ts";
import { type Command, command } from "./parts.ts";

/** GET_ and SET_ for one kind of record, which is picked by the slots `keys`. */
function record(word: string, owner: string, ...keys: string[]): Command[][] {
  const head = [...keys, "parameter:key"].join(",");
  const which = `${keys.length > 0 ? `["${owner}", ${keys.join(", ")}]` : `"${owner}"`}, parameter`;
  return [
    command(`GET_${word}_DATA`, `${head},value:out`, `setup.number(${which}) -> value`),
    command(`GET_${word}_DATA`, `${head},value:outText`, `setup.text(${which}) -> value`),
    command(`SET_${word}_DATA`, `${head},value:value`, `setup.set(${which}, value)`),
  ];
}

function tiles([short, kind]: [string, string]): Command[][] {
  const word = short.toUpperCase();
  return [
    ...record(word, kind, "n"),
    command(`GET_${word}_LIST`, "[selected]", `setup.list("${kind}", selected) -> ${listVariables(short).join(", ")}`),
    command(`GET_${word}_STATUS`, "n,status:out", `setup.status("${kind}", n) -> status`),
    command(`GET_${word}_SELECTED`, "n,selected:out", `setup.isSelected("${kind}", n) -> selected`),
    command(`DELETE_${word}`, "n", `setup.erase("${kind}", n)`),
    command(`SELECT_${word}`, "n", `setup.select("${kind}", n)`),
    command(`SELECT_ALL_${word}S`, "", `setup.select("${kind}")`),
    command(`DESELECT_${word}`, "n", `setup.deselect("${kind}", n)`),
    command(`DESELECT_ALL_${word}S`, "", `setup.deselect("${kind}")`),
  ];
}

const request = (words: string, pattern = "", ...slots: string[]): Command[] =>
  command(words, pattern, `setup.request(${[`"${words.split(" ")[0]}"`, ...slots].join(", ")})`);

export const SETUP: readonly Command[] = [
  ...record("PART", "part"),
  ...record("MTM", "mtm"),
  ...record("POST", "post"),
  ...record("TG", "toolgroup", "spindle", "group"),
  ...record("UTIL_PROC", "process", "n"),
  ...Object.entries(TILES).flatMap(tiles),
  command("NEW_PART", "[file:path]", "setup.newPart(file)"),
  command("GET_SPINDLE_NUM", "spindle:out", 'setup.number("part", "spindle") -> spindle'),
  command("SET_SPINDLE_NUM", "spindle", 'setup.set("part", "spindle", spindle)'),
  command("CREATE_MILL_TOOL", "n", 'setup.create("tool", n, "mill")'),
  command("CREATE_LATHE_TOOL", "n", 'setup.create("tool", n, "lathe")'),
  command("CREATE_PROC", "n", 'setup.create("process", n, "process")'),
  command("CLEAR_PROC_LIST", "", 'setup.erase("process")'),
  command("DESELECT_OPS", "", 'setup.deselect("operation")'),
  command(
    "SET_MARKERS",
    "side,startFeature,startShare,endFeature,endShare,[direction,[single]]",
    "setup.setMarkers({side, startFeature, startShare, endFeature, endShare, direction, single})",
  ),
  request("OPEN_PART", "file:path", "file"),
  request("SAVE_PART"),
  request("SAVE_PART_AS", "file:path", "file"),
  request("LOAD_PROC LOAD_PROCESS", "file:path", "file"),
  request("CALC_PROC CALC_PROCESS"),
  request("RUN_POST", "[post:path,[output:path]]", "post", "output"),
  request("SHRINK_WRAP"),
].flat();
