declare module "is-sorted" {
  export default function isSorted<T>(v: T[], compare?: (a: T, b: T) => number): boolean;
}
