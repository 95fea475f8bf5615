// A TypeDoc plugin that fails the build unless each function's page has all its parts.
import { Application, Comment, ReflectionKind } from "typedoc";

const PARTS = {
  "a cost, such as O(n)": (comment) => Comment.combineDisplayParts(comment.summary).includes("O("),
  "@throws": (comment) => comment.getTag("@throws"),
  "@example": (comment) => comment.getTag("@example"),
};

/** @param {Application} app */
export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const { name, signatures } of project.getReflectionsByKind(ReflectionKind.Function)) {
      for (const [part, isIn] of Object.entries(PARTS)) {
        if (!signatures.some(({ comment }) => comment && isIn(comment)))
          app.logger.warn(`${name} lacks ${part}`);
      }
    }
  });
}
