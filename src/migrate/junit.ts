import { markup } from "../review/page/document.ts";
import { describeVerification } from "../review/summary.ts";
import { formatDiagnostic } from "../source/diagnostics.ts";
import type { MigrationReport, Outcome } from "./report.ts";

/** An unproven program has not passed, and has not been shown to fail. */
const ELEMENTS: Partial<Record<Outcome, string>> = { different: "failure", errors: "error", unproven: "skipped" };

export function toJunit({ version, macroport, library, target, totals, programs }: MigrationReport): string {
  const cases = programs.map(({ source, status, reason, diagnostics, verification }) => {
    const element = ELEMENTS[status];
    const evidence =
      (verification ? describeVerification(verification) : "") + diagnostics.map(formatDiagnostic).join("\n");
    return markup`<testcase classname="${library}" name="${source}" file="${source}">
      ${element && markup`<${element} message="${reason}"/>`}<system-out>${evidence}</system-out>
      </testcase>
    `;
  });
  const counts = markup`tests="${programs.length}" failures="${totals.different}" errors="${totals.errors}" skipped="${totals.unproven}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="macroport" ${counts}>
    <testsuite name="${library} to ${target}" ${counts}>
    <properties><property name="version" value="${version}"/><property name="macroport" value="${macroport}"/></properties>
    ${cases}</testsuite>
    </testsuites>
  `.source;
}
