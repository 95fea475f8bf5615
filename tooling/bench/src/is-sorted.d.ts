declare module "is-sorted" {
  export default function isSorted(v: number[]): boolean;
}
