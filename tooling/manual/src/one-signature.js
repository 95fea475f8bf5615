// A TypeDoc plugin that shows one signature for each function. The compiler needs overloads and helper types to infer
// arguments. A reader needs only what each argument may be.
import { Converter, ReflectionFlag, ReflectionKind, UnknownType } from "typedoc";

/** What stands for each helper type. `$1` is the type of the items. */
const PLAIN = [
  [
    /^(?:KeyName<T> \| )?(?:Any|Optional|List|Item|AnyItem)?Keys<(.+?), [A-C], .*/s,
    "keyof $1 | Key<$1> | NamedLevel<$1>[]",
  ],
  [/\b(?:Optional)?(?:Keys|Search)Order<.+?, [AC], [BD](?:, \w+)?>/, "KeyOrder"],
  [/Undirected<(.*)>/, 'Omit<$1, "descending">'],
  [/^(?:TargetOf|KeysOf)<.*/s, "unknown"],
  [/^Shares<P>/, "number | number[]"],
  [/^Quantiles<P>/, "number | undefined | (number | undefined)[]"],
  [/^AnyColumns<.*/s, "Column[]"],
  [/\bName<(.+?)>/, "keyof $1"],
  [/^Source<T>/, "Key<T> | PropertyKey"],
  [/^Path$/, "string | (string | number)[]"],
  [/^(?:Positions|Weights)$/, "ArrayLike<number>"],
  [/^Sources</, "Iterable<"],
  [/^AsyncItems</, "AsyncIterable<T> | Iterable<"],
  [/Either<A, B>|\b[VA]\[number\]/g, "T"],
  [/(?:Taken|Deduped)<V>|^(?:Out|V|A|B)$/, "Slice<T>"],
  [/(?<=Promise<|Result<)V\b/, "Slice<T>"],
  [/, any, any/, ""],
];

/** @param {import("typedoc").Application} app */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const { signatures } of project.getReflectionsByKind(
      ReflectionKind.Function | ReflectionKind.Method,
    )) {
      const shown = merge(signatures);
      for (const signature of signatures.filter((each) => each !== shown))
        project.removeReflection(signature);
    }
  });
}

/** The overload with the most parameters, with the comment that has the example. */
function merge(signatures) {
  const usual = signatures.filter(({ parameters = [] }) => parameters.at(-1)?.type.name !== "OnlyIf");
  const counts = usual.map(({ parameters = [] }) => parameters.length);
  const shown = usual[counts.lastIndexOf(Math.max(...counts))];
  shown.comment = usual.find(({ comment }) => comment?.getTag("@example"))?.comment ?? shown.comment;
  shown.typeParameters = undefined;
  shown.type = plain(shown.type);
  for (const [i, parameter] of (shown.parameters ?? []).entries()) {
    const isOptional = i >= Math.min(...counts);
    if (isOptional) parameter.flags.setFlag(ReflectionFlag.Optional, true);
    parameter.type = plain(parameter.type, isOptional);
  }
  return shown;
}

function plain(type, isOptional) {
  const written = `${type}`;
  const text = PLAIN.reduce(
    (result, [helper, meaning]) => result.replace(helper, meaning),
    isOptional ? written.replace(/ \| undefined$/, "") : written,
  );
  return text === written ? type : new UnknownType(text);
}
