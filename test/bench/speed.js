// npm run bench [-- NAME...]: each figure as a ratio of two things measured in this run. docs/speed.md has the method.
// Each file in speed/ exports a default generator of rows: { work, against, ratio, most }.
import { readdirSync } from "node:fs";

const folder = new URL("speed/", import.meta.url);
const wanted = process.argv.slice(2);

console.log("| work | against | ratio | at most |\n| --- | --- | --- | --- |");
for (const name of readdirSync(folder).sort()) {
  if (wanted.length > 0 && !wanted.includes(name.replace(/\.js$/, ""))) continue;
  for await (const { work, against, ratio, most } of (await import(new URL(name, folder).href)).default())
    console.log(
      `| ${work} | ${against} | ${Number(ratio.toPrecision(2))}${ratio > most ? " (missed)" : ""} | ${most} |`,
    );
}
