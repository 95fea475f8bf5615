// A body that is read often is regrouped into leaves of one size, so that an index finds its leaf in O(1).
import { flatten } from "./flatten.js";
import { cut, isLeaf, joinAll, type Leaf, type Tree } from "./tree.js";

/**
 * A page is small enough to be allocated as a young object. One copy of everything would need new memory from
 * the system, which can cost four times as much as reading every element.
 */
export const PAGE_BITS = 13;
export const PAGE_SIZE: number = 1 << PAGE_BITS;

/** The same content as one leaf, or as a branch with `pages`. A page that lies within one leaf is not copied. */
export function paged(tree: Tree): Tree {
  const pages: Leaf[] = [];
  for (let from = 0; from < tree.size; from += PAGE_SIZE) {
    const part = cut(tree, from, from + PAGE_SIZE);
    pages.push(isLeaf(part) ? part : flatten([part], part.size));
  }
  const result = joinAll(pages);
  if (!isLeaf(result)) result.pages = pages;
  return result;
}
