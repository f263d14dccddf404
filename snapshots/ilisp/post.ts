import type { Cad } from "macroport/runtime";
import { equal, isTrue, itoa, Lisp, str, type Value } from "macroport/runtime/ilisp";

/**
 * Post-processor for an ISO controller on a waterjet with one head
 *
 * Converted from post.lsp by Macroport.
 */
export default function runPost(cad: Cad): void {
  const lisp = new Lisp(cad);
  const { post, vars } = lisp;
  lisp.define({ header, rapid, line, arc, piercing, cutoff, stop, footer });
  let lastFeed: Value = null;

  lastFeed = null;

  function block(words: string): void {
    post.write(post.lineNumber() + words);
  }

  function xy(): string {
    return " X" + post.length(vars.$x) + " Y" + post.length(vars.$y);
  }

  /** the feed is modal, so it is written only where it changes */
  function feed(): string {
    if (equal(vars.$f, lastFeed)) {
      return "";
    } else {
      return " F" + post.feed((lastFeed = vars.$f));
    }
  }

  function kerf(): string {
    return isTrue(vars.$chkerf) ? " G4" + itoa(vars.$kerf) : "";
  }

  function header(): void {
    post.write("%" + str(vars.$name));
    block("(" + str(vars.$group) + " " + post.length(vars.$thickness) + ")");
    block(isTrue(vars.$metric) ? "G21" : "G20");
    block(isTrue(vars.$abs) ? "G90" : "G91");
  }

  function rapid(): void {
    block("G0" + xy());
  }

  function line(): void {
    block("G1" + kerf() + xy() + feed());
  }

  /** R is ambiguous from half a turn on */
  function arc(): void {
    const centre = isTrue(vars.$short)
      ? " R" + post.length(vars.$r)
      : " I" + post.length(vars.$i) + " J" + post.length(vars.$j);
    block((isTrue(vars.$ccw) ? "G3" : "G2") + kerf() + xy() + centre + feed());
  }

  function piercing(): void {
    block("M21 (WATER ON)");
    if (isTrue(vars.$useabr)) {
      block("M23 (ABRASIVE ON)");
    }
    // a mark needs no hole
    if (isTrue(vars.$marking)) {
    } else if (isTrue(vars.$circ)) {
      post.pierceInCircles();
    } else {
      post.delay(vars.$time);
    }
  }

  function cutoff(): void {
    if (isTrue(vars.$useabr)) {
      block("M24 (ABRASIVE OFF)");
      // lets the water flush the tube
      post.delay(vars.$delay);
    }
    block("M22" + kerf());
  }

  function stop(): void {
    block("M0 (" + str(vars.$msg) + ")");
  }

  function footer(): void {
    block("(TIME " + str(vars.$runtime) + ")");
    block("M30");
    post.write("%");
  }

  post.run();
}
