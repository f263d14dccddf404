// Arithmetic as closures. An interpreter makes one for each expression, once, and every later run of the program uses it.
import { type ArithmeticOperator, calculate, finite } from "../../runtime/math.ts";

export type Calculation<State> = (state: State) => number;

type Operation<Node> =
  | { readonly kind: "negate"; readonly operand: Node }
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator; readonly left: Node; readonly right: Node };

/** `operand` deals with every node that is neither a sign nor an operator. */
export function calculationOf<Node extends { readonly kind: string }, State>(
  node: Node,
  operand: (node: Node) => Calculation<State>,
): Calculation<State> {
  const operation = node as unknown as Operation<Node>;
  if (operation.kind === "negate") {
    const inner = calculationOf(operation.operand, operand);
    return (state) => -inner(state);
  }
  if (operation.kind !== "arithmetic") return operand(node);
  const { operator } = operation;
  const [left, right] = [calculationOf(operation.left, operand), calculationOf(operation.right, operand)];
  if (operator === "+") return (state) => finite(left(state) + right(state));
  if (operator === "-") return (state) => finite(left(state) - right(state));
  if (operator === "*") return (state) => finite(left(state) * right(state));
  return (state) => calculate(operator, left(state), right(state));
}

/** Calls `make` once for each key. What it gave lives as long as the key. */
export function once<Key extends object, Rest extends unknown[], Made>(
  make: (key: Key, ...rest: Rest) => Made,
): (key: Key, ...rest: Rest) => Made {
  const made = new WeakMap<Key, Made>();
  return (key, ...rest) => made.get(key) ?? made.set(key, make(key, ...rest)).get(key)!;
}

/** Gives each name a small number, so that a run can keep its variables in a list. */
export class Numbering {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  of(name: string): number {
    return this.numbers.get(name) ?? this.numbers.set(name, this.names.push(name) - 1).size - 1;
  }
}
