import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { circle, folderWith, macro, macroport, note, script } from "../support/programs.js";

const executablePath = process.env.PATH.split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);

const AWKWARD = "</script><img src=x>";
const SOURCE = macro(
  `REM ${AWKWARD} ; %r:=10 ; VAR %r ${AWKWARD} ; ${circle(0, 0, "r")} ; IF r <= 20 GOTO 9 ; ${circle(0, 0, "r/2")} ; 9:${note(AWKWARD)}`,
);

// CI installs Chromium, and there its absence is a failure.
describe.runIf(process.env.CI || executablePath)("the review page", () => {
  let browser;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath })), 60_000);
  afterAll(() => browser.close());

  async function open(edit = (text) => text, options = {}, name = "new.gpl") {
    const folder = folderWith({ "old.mac": SOURCE });
    macroport(folder, "convert", "old.mac", "--to", "gpl", "-o", name);
    writeFileSync(join(folder, name), edit(readFileSync(join(folder, name), "utf8")));
    macroport(folder, "review", "old.mac", name, "-o", "review.html");
    const page = await browser.newPage({ viewport: { width: 1400, height: 1000 }, ...options });
    const events = [];
    page.on("request", (request) => request.isNavigationRequest() || events.push(request.url()));
    page.on("pageerror", (error) => events.push(error));
    page.on("console", (message) => events.push(message.text()));
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(join(folder, "review.html")).href);
    return {
      page,
      events,
      svg: page.locator("figure:visible svg"),
      lit: () => page.locator("td.lit").allTextContents(),
    };
  }

  const viewOf = async (svg) => (await svg.getAttribute("viewBox")).split(" ").map(Number);
  const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  test("loads nothing, raises no error, and shows the user's text as text", async () => {
    const { page, events, svg } = await open();
    expect(await page.locator("header .badge").textContent()).toBe("identical");
    expect(await page.locator("#sources").textContent()).toContain(`REM ${AWKWARD}`);
    expect(await svg.locator("g.new text").textContent()).toBe(AWKWARD);
    expect([await page.locator("img").count(), events]).toEqual([0, []]);
  });

  test("a line lights its counterpart and its geometry", async () => {
    const { page, svg, lit } = await open();
    await page.getByText("DISTANZ r", { exact: true }).click();
    expect(await lit()).toEqual(["DISTANZ r", "CIRCLE/CENTER,0,0,0,RADIUS,R"]);
    expect(await svg.locator(".lit").evaluateAll((all) => all.map((each) => each.getAttribute("r")))).toEqual([
      "10",
      "10",
    ]);
  });

  test("a click on a shape lights its lines, in a port without a source map too", async () => {
    const port = script(`const r = cad.ask.number("r", { default: 10 });\ncad.circle([0, 0], r);
if (r > 20) cad.circle([0, 0], r / 2);\ncad.text([0, 0], "${AWKWARD}");`);
    const { page, svg, lit } = await open(() => port, {}, "new.ts");
    const { x, y } = await svg.evaluate((each) => new DOMPoint(0, 10).matrixTransform(each.getScreenCTM()).toJSON());
    await page.mouse.click(x, y);
    expect((await lit()).sort()).toEqual(["DISTANZ r", "cad.circle([0, 0], r);"]);
    expect(await page.locator("#picked").textContent()).toBe("circle at (0, 0), radius 10");
  });

  test("the picker changes the scenario, and the view pans and zooms", async () => {
    const { page, svg } = await open();
    expect(await svg.locator("g.new circle").count()).toBe(1);
    await page.locator("#scenario").selectOption({ index: 1 });
    expect(await svg.locator("g.new circle").count()).toBe(2);
    const home = await viewOf(svg);
    await svg.hover();
    await page.mouse.down();
    await page.mouse.move((await svg.boundingBox()).x + 10, (await svg.boundingBox()).y + 200);
    await page.mouse.up();
    expect((await viewOf(svg))[0]).toBeGreaterThan(home[0]);
    await page.mouse.wheel(0, -100);
    await expect.poll(async () => (await viewOf(svg))[2]).toBeCloseTo(0.8 * home[2], 2);
    await page.getByRole("button", { name: "Fit" }).click();
    expect(await viewOf(svg)).toEqual(home);
  });

  test("differences have their own colours, and the keyboard finds them", async () => {
    const { page, svg, lit } = await open((text) => text.replace("R/2", "R/3"));
    const strokes = await svg.locator("circle").evaluateAll((all) => all.map((each) => getComputedStyle(each).stroke));
    expect(new Set(strokes).size).toBe(4);
    await page.locator("#sources").press("n");
    expect(await lit()).toEqual(["DISTANZ r/2", "CIRCLE/CENTER,0,0,0,RADIUS,R/3"]);
    await page.keyboard.press("ArrowDown");
    expect(await lit()).toEqual(["POINT ESC"]);
    await page.keyboard.press("Escape");
    await svg.press("n");
    expect(await lit()).toContain("DISTANZ r/2");
    const [left] = await viewOf(svg);
    await svg.press("ArrowRight");
    expect((await viewOf(svg))[0]).toBeGreaterThan(left);
  });

  test("shows a tool path apart from the part, and marks a move at another feed", async () => {
    const program = (feed) => `L1=LINE/0,0,4,0\nFEDRAT/10\nFROM/0,0,0\nGOTO/4,0,0\nFEDRAT/${feed}\nGOTO/4,3,0\nFINI\n`;
    const folder = folderWith({ "old.pp": program(20), "new.pp": program(30) });
    macroport(folder, "review", "old.pp", "new.pp", "--from", "ncl", "--to", "ncl", "-o", "review.html");
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(pathToFileURL(join(folder, "review.html")).href);
    const strokes = await page
      .locator("figure:visible g.new path")
      .evaluateAll((all) => all.map((each) => [each.dataset.about, getComputedStyle(each).stroke]));
    expect(strokes.map(([about]) => about.replace(/line .*/, "line"))).toEqual([
      "line",
      "tool path, feed 10: line",
      "tool path, feed 30: line",
    ]);
    expect(new Set(strokes.map(([, colour]) => colour)).size).toBe(3);
    expect(await page.locator("figcaption:visible").textContent()).toContain(
      "1 move in both, 1 only in the old, 1 only in the new",
    );
  });

  test("follows the system's theme, can be switched, and prints light with room to sign", async () => {
    const { page } = await open(undefined, { colorScheme: "dark" });
    const dark = await background(page);
    expect(dark).not.toBe("rgb(255, 255, 255)");
    await page.locator("#theme").press("Enter");
    expect(await background(page)).toBe("rgb(255, 255, 255)");
    await page.locator("#theme").press("Enter");
    expect([await background(page), await page.getByText("Signature").isVisible()]).toEqual([dark, false]);
    await page.emulateMedia({ media: "print" });
    expect([await background(page), await page.getByText("Signature").isVisible()]).toEqual([
      "rgb(255, 255, 255)",
      true,
    ]);
  });
});
