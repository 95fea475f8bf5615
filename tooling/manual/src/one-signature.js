// A TypeDoc plugin that shows one signature for each function. The compiler needs several overloads and helper types to infer
// arguments. A reader needs only what each argument may be.
import {
  ArrayType,
  Converter,
  ReferenceType,
  ReflectionFlag,
  ReflectionKind,
  UnionType,
  UnknownType,
} from "typedoc";

/** What another overload may add to an argument: levels, a list of p, or an array to fill; and to the result. */
const ALTERNATIVE = /^((Any|Async)Levels<.*|readonly number\[\]|Out)$/s;
const OTHER_RESULT = /^(\(number \| undefined\)\[\]|unknown\[\]|Out)$/;

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const plain = simplifier(project);
    for (const { signatures } of project.getReflectionsByKind(
      ReflectionKind.Function | ReflectionKind.Method,
    ))
      if (signatures.some(hasExample) || signatures.some(takesLevels)) merge(signatures, plain, project);
  });
}

const hasExample = (signature) => !!signature.comment?.getTag("@example");
const takesLevels = ({ parameters = [] }) =>
  parameters.some(({ type }) => /^(Any|Async)Levels$/.test(type.name));

/** Keeps the usual overload, and lets its arguments take what the others' do. */
function merge(signatures, plain, project) {
  const usual = signatures.find(hasExample) ?? signatures.at(-1);
  const others = signatures.filter((signature) => signature !== usual);
  for (const [i, parameter] of (usual.parameters ?? []).entries()) {
    const alternatives = others
      .map(({ parameters }) => parameters[i]?.type)
      .filter((type) => ALTERNATIVE.test(type));
    if (others.some(({ parameters }) => `${parameters[i]?.type}` === "undefined" && parameters[i])) {
      for (const later of usual.parameters.slice(i)) later.flags.setFlag(ReflectionFlag.Optional, true);
    }
    parameter.type = unionOf(
      [parameter.type, ...alternatives].map(plain).filter((type) => `${type}` !== "undefined"),
    );
  }
  const results = others.map(({ type }) => type).filter((type) => OTHER_RESULT.test(type));
  usual.type = unionOf([usual.type, ...results].map(plain));

  const shown = [usual.type, ...(usual.parameters ?? []).map(({ type }) => type)].join(" ");
  usual.typeParameters = usual.typeParameters?.filter(({ name }) => new RegExp(`\\b${name}\\b`).test(shown));
  for (const parameter of usual.typeParameters ?? []) {
    // With a `compare`, a key may be of any type.
    parameter.type = /Sortable(Or|Key)/.test(parameter.type)
      ? undefined
      : parameter.type && plain(parameter.type);
    parameter.default = undefined;
  }
  for (const signature of others) project.removeReflection(signature);
}

function unionOf(types) {
  const members = new Map(
    types
      .flatMap((type) => (type instanceof UnionType ? type.types : [type]))
      .map((type) => [`${type}`, type]),
  );
  return members.size > 1 ? new UnionType([...members.values()]) : [...members.values()][0];
}

/** A function that rewrites a type without the helper types that are not for import. */
function simplifier(project) {
  const named = (name, ...typeArguments) => {
    const target = project
      .getReflectionsByKind(ReflectionKind.TypeAlias | ReflectionKind.Interface)
      .find((each) => each.name === name);
    return Object.assign(
      ReferenceType.createResolvedReference(name, target, project),
      typeArguments.length && { typeArguments },
    );
  };
  const text = (spelling) => new UnknownType(spelling);
  const replacements = {
    AnyColumns: () => new ArrayType(named("Column")),
    AnyLevels: (item) => new ArrayType(named("NamedLevel", item)),
    AsyncLevels: (item) => new ArrayType(named("AsyncLevel", item)),
    Awaitable: (value) => new UnionType([value, text(`Promise<${value}>`)]),
    Either: (a, b) => text(`(${a} | ${b})[number]`),
    Named: (item) => named("KeyName", item),
    KeyName: (item) => named("KeyName", item),
    Path: () => text("string | (string | number)[]"),
    Positions: () => text("ArrayLike<number>"),
    SortableKey: () => named("Sortable"),
    SortableOr: () => named("Sortable"),
    Source: (item) => new UnionType([named("Key", item, text("unknown")), text("string")]),
    Sources: (source) => text(`Iterable<${source}>`),
    Taken: (values) => values,
    Undirected: (order) => order,
    ValueOf: () => text("K"),
    Values: () => named("Slice"),
    Weights: () => text("ArrayLike<number | bigint>"),
  };
  const plain = (type) => {
    if (type.typeArguments) type.typeArguments = type.typeArguments.map(plain);
    if (type.elementType) type.elementType = plain(type.elementType);
    if (type.types) type.types = type.types.map(plain);
    if (type instanceof UnionType) return unionOf(type.types);
    return type instanceof ReferenceType && Object.hasOwn(replacements, type.name)
      ? replacements[type.name](...(type.typeArguments ?? []))
      : type;
  };
  return plain;
}
