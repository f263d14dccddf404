// For a target that has `if` and `while`, and no way to leave either early. Run it after `structure`.
import * as ir from "../ir/build.ts";
import { allRoutines, type Block, type For, type Label, type Loop, type Program } from "../ir/program.ts";
import type { Expression, Statement, Variable } from "../ir/program.ts";
import * as walk from "../ir/walk.ts";
import { withCodeFirst } from "./drop-unused.ts";
import { fallsThrough } from "./jumps.ts";

/** Leaves only `if` and loops. What follows an exit moves to the other branch, or else comes under a flag. */
export function withoutExits(program: Program): void {
  for (const routine of allRoutines(program)) {
    const label: Label = { name: "done" };
    const body = walk.rewriteBlock(routine.body, (each) => {
      if (each.kind === "return") return { ...each, kind: "break", label };
      return each.kind === "loop" || each.kind === "for" ? withBreaksOnly(each) : each;
    });
    routine.body = new Exits().list([{ kind: "block", label, body }], new Set());
  }
}

/** To go on with the next pass is to leave a block that holds the body. */
function withBreaksOnly(loop: Loop | For): Block {
  const label: Label = { name: "pass done" };
  const inner = walk.rewriteBlock(loop.body, (each) =>
    each.kind === "continue" && each.label === loop.label ? { ...each, kind: "break", label } : each,
  );
  const body: Block = [{ kind: "block", label, body: inner }];
  if (loop.kind === "loop") return [{ ...loop, body }];
  const { counter, step = 1, generated } = loop;
  const onward = ir.assign(counter, ir.apply(step < 0 ? "-" : "+", counter, Math.abs(step)));
  const condition = ir.apply(step < 0 ? ">=" : "<=", counter, loop.to);
  return [
    { ...ir.assign(counter, loop.from), generated },
    { ...ir.repeatWhile(condition, [...body, ...ir.ours([onward])]), label: loop.label, generated },
  ];
}

/** The labels outside the block that it may break to. */
function exitsOf(block: Block): Label[] {
  const all = walk.statementsIn(block);
  const own = new Set(all.flatMap((each) => (each.kind === "block" || each.kind === "loop" ? [each.label] : [])));
  return [...new Set(all.flatMap((each) => (each.kind === "break" && !own.has(each.label) ? [each.label] : [])))];
}

class Exits {
  private readonly flags = new Map<Label, Variable>();

  /** A break to one of `free` does what coming to the end of the list does, so it needs no flag. */
  list(block: Block, free: ReadonlySet<Label>): Block {
    const at = block.findIndex((each) => exitsOf([each]).length > 0);
    const before = (at < 0 ? block : block.slice(0, at)).flatMap((each) => this.statement(each, new Set()));
    if (at < 0) return before;
    const [leaving, rest] = [block[at]!, block.slice(at + 1)];
    if (!rest.some(walk.isCode) || leaving.kind === "break")
      return [...before, ...this.statement(leaving, free), ...rest.filter((each) => !walk.isCode(each))];
    if (leaving.kind === "if" && !(fallsThrough(leaving.body) && fallsThrough(leaving.otherwise))) {
      const side = fallsThrough(leaving.body) ? "body" : "otherwise";
      return [...before, ...this.statement({ ...leaving, [side]: [...leaving[side], ...rest] }, free)];
    }
    const first = this.statement(leaving, new Set());
    const guard = { ...ir.when(this.stays([leaving])!, []), body: this.list(rest, free), origin: leaving.origin };
    return [...before, ...first, guard];
  }

  private statement(statement: Statement, free: ReadonlySet<Label>): Block {
    const { origin } = statement;
    const set = (label: Label | undefined, to: boolean): Block =>
      label && this.flags.has(label) ? [{ ...ir.assign(this.flags.get(label)!, to), generated: true, origin }] : [];
    switch (statement.kind) {
      case "break":
        if (free.has(statement.label)) return [];
        if (!this.flags.has(statement.label)) this.flags.set(statement.label, flagFor(statement.label));
        return set(statement.label, true);
      case "if":
        return [withCodeFirst(walk.mapBlocks(statement, (inner) => this.list(inner, free)))];
      case "block": {
        const body = this.list(statement.body, new Set([...free, statement.label]));
        return [...set(statement.label, false), ...body];
      }
      case "loop": {
        const body = this.list(statement.body, new Set());
        const stays = this.stays(statement.body);
        const isEndless = walk.constantOf(statement.condition) === true;
        const condition = stays ? (isEndless ? stays : ir.and(stays, statement.condition)) : statement.condition;
        return [...set(statement.label, false), { ...statement, condition, body, label: undefined }];
      }
      default:
        return [statement];
    }
  }

  /** The condition that none of the block's exits was taken. */
  private stays(block: Block): Expression | undefined {
    const [first, ...more] = exitsOf(block).map((label) => ir.not(this.flags.get(label)!));
    return first && ir.and(first, ...more);
  }
}

const flagFor = ({ name }: Label): Variable =>
  ir.helper(name.endsWith("done") ? name : name.startsWith("skip") ? name : "loop done", "flag");
