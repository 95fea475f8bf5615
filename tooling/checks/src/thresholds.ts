// A threshold is a number in the source. Taking every number, named or not, leaves no way to add one that is not tried.
import { sourcesIn } from "@x/testkit";
import ts from "typescript";
import { liteNames } from "./workspace.js";

const OPERATORS: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
};

/** The value of an expression of literals and `constants`; else `NaN`. */
function evaluate(node: ts.Node, constants: Map<string, number>): number {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isIdentifier(node)) return constants.get(node.text) ?? NaN;
  if (ts.isParenthesizedExpression(node)) return evaluate(node.expression, constants);
  if (!ts.isBinaryExpression(node)) return NaN;
  const [left, right] = [node.left, node.right].map((operand) => evaluate(operand, constants));
  const operator = OPERATORS[ts.tokenToString(node.operatorToken.kind) as string];
  return operator && !Number.isNaN(left + right) ? operator(left, right) : NaN;
}

/** The value of every literal and every constant expression in a module. */
export function numbersIn(source: string): number[] {
  const constants = new Map<string, number>();
  const found: number[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.initializer) {
      if (node.parent.flags & ts.NodeFlags.Const)
        constants.set(node.name.text, evaluate(node.initializer, constants));
    }
    found.push(evaluate(node, constants));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("module.ts", source, ts.ScriptTarget.Latest, true));
  return found.filter(Number.isFinite);
}

/** Longer input would take a test too long. */
const MAX_LENGTH = 65_536;

const numbers = [...new Set(liteNames.flatMap((name) => sourcesIn(`${name}/src`)).flatMap(numbersIn))].sort(
  (a, b) => a - b,
);

/** Each number in the packages that have two builds, as what it could be a threshold for. */
export const thresholds = {
  /** A length of the input, or a count of places in it. */
  lengths: numbers.filter((x) => Number.isInteger(x) && x > 1 && x <= MAX_LENGTH),
  /** A part of the input. */
  shares: numbers.filter((x) => x > 0 && x < 1),
  tooLong: numbers.filter((x) => x > MAX_LENGTH),
};
