import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { type Diagnostic, Node, Project, type SourceFile, ts } from "ts-morph";

const NO_OVERLAP = 2367;
const CIRCULAR_INFERENCE = 7022;
/** Each of these says that a value may be undefined, or does not fit because of that. */
const MAY_BE_EMPTY = new Set([2322, 2345, 2532, 18048]);
/** The compiler gives up on the flow of a very long function. That says nothing against the program. */
const TOO_LONG_TO_ANALYSE = 2563;
const MAX_ROUNDS = 10;

let project: Project | undefined;

function createProject(): Project {
  // Beside the built emitter lie declaration files; beside its source, the runtime's source.
  const indexIn = (folder: string): string[] =>
    ["index.d.ts", "index.ts"]
      .map((name) => fileURLToPath(new URL(`../../src/${folder}/${name}`, import.meta.url)))
      .filter((path) => existsSync(path));
  return new Project({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ["lib.es2023.d.ts"],
      types: [],
      paths: { "macroport/runtime": indexIn("runtime"), "macroport/runtime/ilisp": indexIn("runtime/ilisp") },
    },
  });
}

/**
 * Checks a program under `strict`, and mends what only the compiler's narrowing makes wrong: after `const n = 4`,
 * it refuses `n === 5`, which is how a macro is set up to be edited; and it cannot see that a function has set a
 * variable. No line is added or removed.
 */
export function tidyAndCheck(text: string): { text: string; errors: string[] } {
  project ??= createProject();
  const file = project.createSourceFile("emitted-program.ts", text, { overwrite: true });
  let errors = errorsIn(file);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const edits = new Map(errors.flatMap(editsFor).map((edit) => [`${edit.span.start} ${edit.newText}`, edit]));
    if (edits.size === 0) break;
    file.applyTextChanges([...edits.values()]);
    errors = errorsIn(file);
  }
  return {
    text: file.getFullText(),
    errors: errors.map((error) => ts.flattenDiagnosticMessageText(error.compilerObject.messageText, " ")),
  };
}

function errorsIn(file: SourceFile): Diagnostic[] {
  const program = file.getProject().getProgram();
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return errors.filter((error) => error.getCode() !== TOO_LONG_TO_ANALYSE);
}

const insertion = (start: number, newText: string): ts.TextChange => ({ span: { start, length: 0 }, newText });

function editsFor(error: Diagnostic): ts.TextChange[] {
  const node = error.getSourceFile()?.getDescendantAtStartWithWidth(error.getStart() ?? 0, error.getLength() ?? 0);
  if (error.getCode() === CIRCULAR_INFERENCE && node) {
    const initializer = node.getParentIfKind(ts.SyntaxKind.VariableDeclaration)?.getInitializer();
    return initializer ? [insertion(node.getEnd(), `: ${widest(initializer)}`)] : [];
  }
  if (MAY_BE_EMPTY.has(error.getCode()) && node) return assertSet(node);
  if (error.getCode() !== NO_OVERLAP || !Node.isBinaryExpression(node)) return [];
  const side = [node.getLeft(), node.getRight()].find((each) => Node.isIdentifier(each)) ?? node.getLeft();
  const declaration = side.getSymbol()?.getValueDeclaration();
  const isLiteralConstant =
    Node.isVariableDeclaration(declaration) && !declaration.getTypeNode() && declaration.getType().isLiteral();
  if (isLiteralConstant) return [insertion(declaration.getNameNode().getEnd(), `: ${widest(side)}`)];
  return [insertion(side.getStart(), "("), insertion(side.getEnd(), ` as ${widest(side)})`)];
}

/** Our own analysis sees through calls, where the compiler's does not, and has put a prompt wherever one can be needed. */
function assertSet(blamed: Node): ts.TextChange[] {
  const parent = blamed.getParent();
  const isTarget =
    (Node.isBinaryExpression(parent) && parent.getLeft() === blamed && parent.getOperatorToken().getText() === "=") ||
    Node.isPropertyAssignment(parent);
  const value = isTarget ? parent!.getLastChild()! : blamed;
  const names = [value, ...value.getDescendants()].filter(
    (each) =>
      Node.isIdentifier(each) &&
      (each.getType().isNullable() || each.getType().isUndefined()) &&
      !Node.isNonNullExpression(each.getParent()),
  );
  return names.map((name) => insertion(name.getEnd(), "!"));
}

const widest = (node: Node): string => node.getType().getBaseTypeOfLiteralType().getText();
